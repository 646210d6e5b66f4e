import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** What stands in the way of a new file. Names that differ only in case are one name on a Mac or on Windows. */
function obstacleTo(root: string, path: string): string | undefined {
  const reached: string[] = []
  for (const segment of path.split('/')) {
    const folder = join(root, ...reached)
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return reached.join('/') || undefined
    const names = readdirSync(folder).filter((name) => name.toLowerCase() === segment.toLowerCase())
    if (names.length === 0) return undefined
    if (!names.includes(segment)) return [...reached, names[0]].join('/')
    reached.push(segment)
  }
  return path
}

/** Throws if any of the paths is taken. */
export function assertFree(root: string, paths: string[]): void {
  const taken = [...new Set(paths.flatMap((path) => obstacleTo(root, path) ?? []))]
  if (taken.length === 0) return
  const verb = taken.length === 1 ? 'exists' : 'exist'
  throw new Error(
    `${taken.join(', ')} already ${verb}, and nothing is ever overwritten. Choose another name.`,
  )
}

/** Writes files that do not exist yet. If one does, it writes none. */
export function writeNewFiles(root: string, files: Record<string, string | Uint8Array>): void {
  assertFree(root, Object.keys(files))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content, { flag: 'wx' })
  }
}
