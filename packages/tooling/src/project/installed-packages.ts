import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { foldersUpFrom } from './folders-up.ts'

/** Whether a name such as `pinia` or `@scope/name/file` lies in a node_modules folder that the app can see. */
export function isInstalled(root: string, name: string): boolean {
  // Package names are lower case, so on a Mac `Module/Blog` is never taken for the package `module`.
  const packageName = /^(@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*(?=\/|$)/.exec(name)?.[0]
  if (!packageName) return false
  return foldersUpFrom(root).some((folder) =>
    existsSync(join(folder, 'node_modules', packageName, 'package.json')),
  )
}
