import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { foldersUpFrom } from './folders-up.ts'

/** The app's folder: the one that is named through `option`, else the nearest around here that holds environment.js. */
export function findAppRoot(named: string | undefined, option: string): string {
  const candidates = named === undefined ? foldersUpFrom('.') : [resolve(named)]
  const root = candidates.find((folder) => existsSync(join(folder, 'environment.js')))
  if (root) return root
  const where = named === undefined ? `${resolve()} or a folder above it` : resolve(named)
  throw new Error(
    `There is no environment.js in ${where}. Name the app's folder with ${option}, or start an app with "loadway create <dir>".`,
  )
}
