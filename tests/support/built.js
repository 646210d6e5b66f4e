import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from '../../dist/commands.js'

/** The files of a folder as `{ path: text }`. */
export function readFolder(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  const paths = files.map(({ parentPath, name }) => join(parentPath, name))
  return Object.fromEntries(
    paths.map((path) => [path.slice(folder.length + 1).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  )
}

/** Builds an app, and gives the files of its output. */
export async function buildFolder(root, options) {
  await build({ root, logLevel: 'silent', ...options })
  return readFolder(join(root, options?.outDir ?? 'dist'))
}
