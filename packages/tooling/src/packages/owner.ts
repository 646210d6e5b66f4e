import { dirname } from 'node:path'
import { foldersUpFrom } from '../project/folders-up.ts'
import { readPackageManifest } from '../package-root.ts'

/** An installed package, and the keys of its package.json that bundling reads. */
export interface Owner {
  folder: string
  name: string
  version?: string
  license?: string | { type?: string }
  browser?: string | Record<string, string | false>
}

/** The package that holds a module. A package.json without a name only sets options for a folder. */
export function ownerOf(id: string): Owner | undefined {
  if (id.startsWith('\0') || id.startsWith('__vite')) return undefined
  for (const folder of foldersUpFrom(dirname(id))) {
    const manifest = readPackageManifest(folder)
    if (manifest.name && manifest.version) return { ...manifest, name: manifest.name, folder }
  }
  return undefined
}
