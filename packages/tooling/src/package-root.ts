import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { foldersUpFrom } from './project/folders-up.ts'

/** The keys of a package.json that the tools read. */
export interface PackageManifest {
  name?: string
  version?: string
  /** The package's own style sheet. */
  style?: string
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

/** The package.json in a folder; empty if there is none. */
export function readPackageManifest(folder: string): PackageManifest {
  const file = join(folder, 'package.json')
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').trim()) : {}
}

/** The folder of the `loadway` package that is running. */
export function packageRoot(): string {
  const here = dirname(fileURLToPath(import.meta.url))
  const root = foldersUpFrom(here).find((folder) => readPackageManifest(folder).name === 'loadway')
  if (!root) throw new Error(`No package.json of loadway lies above ${here}. Install loadway again.`)
  return root
}
