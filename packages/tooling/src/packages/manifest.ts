import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { foldersUpFrom } from '../project/folders-up.ts'
import { readPackageManifest } from '../package-root.ts'

/** The folder whose package.json holds an app's dependencies: its own, or the nearest above it. */
export function projectOf(root: string): string {
  return foldersUpFrom(root).find((folder) => existsSync(join(folder, 'package.json'))) ?? root
}

/** What an app's package.json asks for, by package. */
export function wantedVersions(root: string): Map<string, string> {
  const { dependencies, devDependencies } = readPackageManifest(projectOf(root))
  return new Map(Object.entries({ ...devDependencies, ...dependencies }))
}

/** The folder of a package in the node_modules that an app sees. */
export function installedFolder(root: string, name: string): string | undefined {
  return foldersUpFrom(root)
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => existsSync(join(folder, 'package.json')))
}

/** The version of a package in the node_modules that an app sees. */
export function installedVersion(root: string, name: string): string | undefined {
  const folder = installedFolder(root, name)
  return folder && (readPackageManifest(folder).version ?? '0.0.0')
}
