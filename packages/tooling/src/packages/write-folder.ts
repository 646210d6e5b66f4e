import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { PACKAGES_FOLDER } from '@loadway/loader/packages/package-index'

/** Replaces the folder of the bundles, whole or not at all. Without files, it removes the folder. */
export function writeFolder(root: string, files: Map<string, string | Uint8Array>): void {
  const folder = join(root, PACKAGES_FOLDER)
  const [next, previous] = [
    join(root, `.${PACKAGES_FOLDER}-next`),
    join(root, `.${PACKAGES_FOLDER}-previous`),
  ]
  const clear = (): void => [next, previous].forEach((path) => rmSync(path, { recursive: true, force: true }))
  clear()
  try {
    for (const [name, content] of files) {
      mkdirSync(dirname(join(next, name)), { recursive: true })
      writeFileSync(join(next, name), content)
    }
    if (existsSync(folder)) renameSync(folder, previous)
    if (files.size > 0) renameSync(next, folder)
  } catch (error) {
    if (existsSync(previous)) renameSync(previous, folder)
    throw error
  } finally {
    clear()
  }
}
