import { ImportMaps } from './import-map.ts'
import { isUrl } from '../paths.ts'
import { importPackage, isStyleSheet } from './import-package.ts'

const isAddress = (name: string): boolean => name.startsWith('/') || isUrl(name)

/** What the page's import maps make of the names that an app's files ask for. */
export class MappedNames {
  readonly #maps: ImportMaps
  readonly #page: string
  /** The addresses that a scope has given to a name. */
  readonly #scoped = new Set<string>()

  constructor(page: string) {
    this.#page = page
    this.#maps = new ImportMaps(page)
  }

  /** The URL to ask for in place of a name: that of a style sheet for the loader to fetch, or the one that a scope gives. */
  remap(name: string, importer: string | undefined): string | undefined {
    const address = this.#resolve(name, importer)
    if (!address) return undefined
    const isScoped = address !== this.#resolve(name)
    // A file keeps its name when the whole map moves it: `addressOf` applies.
    if (isAddress(name) && !isScoped) return undefined
    // A sheet on another server may lack CORS, which a <link> does not need.
    const isReadable = new URL(address).origin === new URL(this.#page).origin || this.integrityOf(address)
    if (isStyleSheet(address) && isReadable) return address
    if (!isScoped) return undefined
    this.#scoped.add(address)
    return address
  }

  findPackage(name: string): (() => Promise<object>) | undefined {
    // Only a script is imported by its URL. Any other file has its handler.
    if (isAddress(name) && /\.(?:vue|json|css|m?ts)$/i.test(name)) return undefined
    const url = this.#scoped.has(name) ? name : this.#resolve(name)
    return url
      ? () => importPackage(url, () => import(/* @vite-ignore */ name) as Promise<object>)
      : undefined
  }

  /** Where the file at a URL really is, if a key names that URL. */
  addressOf(url: string): string | undefined {
    return this.#maps.readPage().resolve(url)
  }

  integrityOf(url: string): string | undefined {
    return this.#maps.integrityOf(url)
  }

  #resolve(name: string, importer?: string): string | undefined {
    return this.#maps.readPage().resolve(isAddress(name) ? new URL(name, this.#page).href : name, importer)
  }
}
