import { join, posix } from 'node:path'
import type { LoaderSettings } from '@loadway/loader'
import { aliasAdvice } from '@loadway/loader/aliases'
import { FileTable } from '@loadway/loader/graph/file-table'
import { isAdded } from '@loadway/loader/packages/package-index'
import { isRelative, isUrl } from '@loadway/loader/paths'
import { didYouMean } from '@loadway/routing/nearest-name'
import { BuiltIns, namingSource } from '../project/built-ins.ts'
import { DiskLookup } from '../project/disk-lookup.ts'
import { type ImportMap, mapName, readImportMap } from '../project/import-map.ts'
import { rulesOf } from '../project/import-map-rules.ts'
import { isInstalled } from '../project/installed-packages.ts'
import { followRules, type MapRule } from '../client/map-rules.ts'

/** What a request of `use()` or `import` means. */
export type Resolution =
  | { kind: 'built-in'; name: string }
  /** `name` and `address` are those of the import map. A package with neither has been added, but not installed. */
  | { kind: 'package'; name: string; address: string | undefined; installed: boolean }
  /** A full URL. */
  | { kind: 'external'; name: string }
  /** `passedOver` holds the forms of the path that were tried first, if any were. */
  | { kind: 'file'; filename: string; query: string; passedOver?: string[] }
  /** `reason` says why, and what to do, in whole sentences. */
  | { kind: 'missing'; filename: string; reason: string; passedOver?: string[] }

/** What decides how an app's requests resolve. */
export interface ResolverOptions extends Pick<
  LoaderSettings,
  'scriptExtension' | 'pathAliases' | 'npmPackages'
> {
  /** Defaults to that of the app's pages. */
  importMap?: ImportMap
  /** The app's path in the project, at whose root the import map starts: empty, or ending in `/`. */
  folder?: string
}

/** Resolves requests against a folder, by the loader's own rules. Make a new one when files come or go. */
export class RequestResolver {
  readonly #root: string
  readonly #disk: DiskLookup
  readonly #importMap: ImportMap
  readonly #rules: MapRule[]
  readonly #base: string
  readonly #added: string[] | undefined
  readonly #table = new FileTable(true, namingSource())

  constructor(root: string, { importMap, folder = '', ...settings }: ResolverOptions = {}) {
    this.#root = root
    this.#disk = new DiskLookup(root)
    this.#importMap = importMap ?? readImportMap(root)
    this.#rules = rulesOf(this.#importMap, join(root, folder.replace(/[^/]+/g, '..')))
    this.#base = `/${folder}`
    this.#added = settings.npmPackages
    this.#table.configure(settings)
    for (const name of new BuiltIns().names) this.#table.providers.set(name, { get: () => name })
  }

  /** What the file `from`, a loader path, gets for a request. */
  resolve(request: string, from = ''): Resolution {
    if (!this.#table.locate(request, from)[0] && !(from && isRelative(request))) {
      return { kind: 'missing', filename: request, reason: "That is no path. Give a file's path." }
    }
    const { provider, key, filename, query } = this.#table.resolve(request, undefined, from)
    if (provider) return { kind: 'built-in', name: key.trim() }

    const isPath = this.#table.isPath(request)
    const follow = (key: string): string | undefined => followRules(this.#rules, key, this.#base + from)
    const name = (isPath ? undefined : follow(request)) ?? follow(this.#base + filename) ?? request
    if (name !== request && name.startsWith('/')) {
      const moved = posix.relative(this.#base, name)
      if (this.#disk.has(moved)) return { kind: 'file', filename: moved, query }
      return { kind: 'missing', filename: moved, reason: this.#disk.explainMissing(moved) }
    }
    const address = isPath ? undefined : mapName(this.#importMap, name)
    if (address === undefined && isUrl(filename)) return { kind: 'external', name: filename + query }
    const isNamed = address !== undefined || (!isPath && isAdded(this.#added, request))
    // A browser knows nothing of node_modules, so the app's own file goes before a package that is merely there.
    if (!isNamed && this.#disk.has(filename)) return { kind: 'file', filename, query }
    const installed = !isPath && isInstalled(this.#root, request)
    if (isNamed || installed) return { kind: 'package', name, address, installed }

    const forms = this.#table.formsOf(request, from)?.groups.flat()
    const other = forms?.find((form) => this.#disk.has(form))
    if (other)
      return { kind: 'file', filename: other, query, passedOver: forms!.slice(0, forms!.indexOf(other)) }
    // The likeliest mistake is one of letter case, in any of the forms.
    const meant = forms?.find((form) => this.#disk.spellingOf(form)) ?? filename
    return { kind: 'missing', filename, reason: this.#explain(request, meant), passedOver: forms }
  }

  #explain(request: string, filename: string): string {
    const builtIn = /(?:^|\/)(?:Loadway|ElentraJS|EntradaJS)\/(.+)/.exec(request)?.[1]
    if (builtIn) {
      const names = [...this.#table.providers.keys()].map((name) => name.replace('Loadway/', ''))
      return `There is no such file or built-in.${didYouMean(builtIn, names) || ' Correct the name.'}`
    }
    const reason = this.#disk.explainMissing(filename)
    if (this.#table.isPath(request)) return reason
    if (aliasAdvice(request)) return `There is no such file. ${aliasAdvice(request)}`
    const mayBePackage = /^[@a-z]/.test(request) && !this.#disk.spellingOf(filename)
    return mayBePackage ? `${reason} If it is a package, install it or add it to the import map.` : reason
  }
}
