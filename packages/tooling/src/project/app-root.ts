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

/** The folder that `dev` and `build` work on. It may hold only the page, with the app in a folder below it. */
export function findSiteRoot(named: string | undefined, option: string): string {
  const folder = resolve(named ?? '.')
  return existsSync(join(folder, 'index.html')) ? folder : findAppRoot(named, option)
}

/** The folder whose build `preview` serves. A build can be previewed without its sources, so any folder will do. */
export function findBuildRoot(named: string | undefined, outDir = 'dist'): string {
  if (named !== undefined || existsSync(outDir)) return resolve(named ?? '.')
  return foldersUpFrom('.').find((folder) => existsSync(join(folder, 'environment.js'))) ?? resolve()
}
