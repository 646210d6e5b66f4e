import { readFile } from 'node:fs/promises'
import { relative, resolve, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { Fault, type LoaderOptions } from '@loadway/loader'
import { isUrl, normalisePath } from '@loadway/loader/paths'
import { Loader } from '../../../../src/index.ts'
import { DiskLookup } from '../project/disk-lookup.ts'
import { importFrom } from '../project/import-from.ts'
import { mapName, readImportMap } from '../project/import-map.ts'
import { isInstalled } from '../project/installed-packages.ts'

/** What a disk loader reads besides the folder. */
export interface DiskLoaderOptions {
  /** Contents that stand in for files, by loader path. The files need not exist. */
  overlay?: Record<string, string>
  /** Gives the namespace of a package that is not on disk, or does not run in Node. Without it, that is an error. */
  standIn?: () => object
}

// `load()` gives a module's default export. Under this query, that is the module's whole namespace.
const NAMESPACE = '?namespace'

async function readResponse(root: string, url: string, overlay: Record<string, string>): Promise<Response> {
  const path = fileURLToPath(url)
  const filename = relative(root, path).replaceAll(sep, '/')
  if (url.endsWith(NAMESPACE)) {
    return new Response(`import * as all from ${JSON.stringify(`/${filename}`)}; export default all`)
  }
  if (Object.hasOwn(overlay, filename)) return new Response(overlay[filename])
  const disk = new DiskLookup(root)
  if (!disk.has(filename)) throw new Fault('NOT_FOUND', disk.explainMissing(filename))
  return new Response(await readFile(path))
}

/** A full loader over a folder, for Node. Packages come from the files of the import map, or from node_modules. */
export function createDiskLoader(folder: string, { overlay = {}, standIn }: DiskLoaderOptions = {}): Loader {
  const root = resolve(folder)
  const importMap = readImportMap(root)

  function findPackage(name: string): (() => Promise<object>) | undefined {
    const address = mapName(importMap, name)
    const local = address && !isUrl(address) ? normalisePath(decodeURI(address.replace(/^\/|\?.*/g, ''))) : ''
    const onDisk = (filename: string): boolean => new DiskLookup(root).has(filename)
    // Linked by the loader, a mapped file shares its Vue and sees the rest of the map, as it does in a browser.
    if (local && onDisk(local)) return () => loader.load<object>(`/${local}${NAMESPACE}`)
    if (isInstalled(root, name) && (address || ![name, `${name}.js`, `${name}.ts`].some(onDisk))) {
      return () => importFrom(root, name)
    }
    if (!address) return undefined
    const reason = `The import map gives ${address}, which is no file of the app. To use it in Node, install the package with npm.`
    return () => Promise.reject(new Fault('NOT_FOUND', reason))
  }

  const options: LoaderOptions = {
    fetch: (url, init) => (url.startsWith('file:') ? readResponse(root, url, overlay) : fetch(url, init)),
    findPackage(name) {
      const get = findPackage(name)
      return get && standIn ? () => get().catch(standIn) : get
    },
  }
  const loader = new Loader(pathToFileURL(root + sep).href, options)
  return loader
}
