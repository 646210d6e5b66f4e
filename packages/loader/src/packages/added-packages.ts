import type { PathAliases } from '../aliases.ts'
import type { Handler } from '../handlers/handler.ts'
import { Fault, LoadError } from '../load-error.ts'
import { namespaceAround } from '../link/namespace.ts'
import { importModule } from '../network/import-module.ts'
import type { Source } from '../network/source.ts'
import { addLink } from './links.ts'
import { HOST_KEY, INDEX_FILE, isAdded, type PackageIndex, PACKAGES_FOLDER } from './package-index.ts'

/** What added packages need of a loader. */
export interface PackageHost {
  load<T>(path: string): Promise<T>
  url(path: string): string
  invalidate(filename: string, importersToo: boolean): unknown
  addDefaultHandler(extension: string, handler: Handler): void
  handlerOf(extension: string): unknown
  builtInPackage(name: string): unknown
}

const REMEDY = `Run "loadway add", and deploy ${PACKAGES_FOLDER}/ with the app.`

/** Imports the bundles that `loadway add` wrote. Nothing is requested until a file names one of them. */
class AddedPackages {
  readonly #host: PackageHost

  constructor(host: PackageHost) {
    this.#host = host
  }

  async import(name: string): Promise<object> {
    try {
      return await this.#import(name)
    } catch (error) {
      // A deployment may have replaced the files since the index was read.
      this.#host.invalidate(INDEX_FILE, false)
      throw error
    }
  }

  /** Compiles Sass with the added `sass`, where the app has no handler of its own. */
  handleSass(aliases: PathAliases | undefined): void {
    const host = this.#host
    const css = host.handlerOf('.css') as Handler | undefined
    for (const extension of ['.scss', '.sass']) {
      if (host.handlerOf(extension)) continue
      host.addDefaultHandler(extension, {
        handle: async (...input) => {
          const { sassHandler } = await import('./sass-handler.ts')
          return sassHandler(extension, css, aliases).handle(...input)
        },
      })
    }
  }

  async #import(name: string): Promise<object> {
    const host = this.#host
    const [{ entries }, vue, loadway] = await Promise.all([
      this.#index(),
      host.builtInPackage('vue'),
      host.builtInPackage('loadway'),
    ])
    if (!Object.hasOwn(entries, name))
      throw new Fault('NOT_FOUND', `${PACKAGES_FOLDER}/ does not hold it. Check the name. ${REMEDY}`)
    const { module, chunks = [], styles = [], commonjs } = entries[name]!
    const urlOf = (file: string): string => host.url(`${PACKAGES_FOLDER}/${file}`)

    Object.assign(globalThis, { [Symbol.for(HOST_KEY)]: { vue, loadway } })
    // The import reports a chunk that fails.
    for (const chunk of chunks) addLink('modulepreload', urlOf(chunk)).catch(() => {})
    const [namespace] = await Promise.all([
      module ? importModule<{ default?: unknown }>(urlOf(module)) : undefined,
      ...styles.map((style) => addLink('stylesheet', urlOf(style))),
    ])
    return commonjs ? namespaceAround(namespace!.default) : (namespace ?? {})
  }

  async #index(): Promise<PackageIndex> {
    try {
      return await this.#host.load<PackageIndex>(INDEX_FILE)
    } catch (cause) {
      if (!(cause instanceof LoadError) || !/^(NOT_FOUND|HTML_RESPONSE)$/.test(cause.code)) throw cause
      throw new Fault('NOT_FOUND', `The server has no ${INDEX_FILE}. ${REMEDY}`, { cause })
    }
  }
}

/** Finds the packages that `npmPackages` of environment.js lists. */
export function addedPackages(
  host: PackageHost,
  names: readonly string[],
  aliases?: PathAliases,
): Source['findPackage'] {
  const packages = new AddedPackages(host)
  if (isAdded(names, 'sass')) packages.handleSass(aliases)
  return (name) => (isAdded(names, name) ? () => packages.import(name) : undefined)
}
