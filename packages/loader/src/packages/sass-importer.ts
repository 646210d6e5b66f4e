import { expandAlias, type PathAliases } from '../aliases.ts'
import type { HandlerContext } from '../handlers/handler.ts'
import { LoadError } from '../load-error.ts'
import { INDEX_FILE, type PackageIndex, packageNameOf, PACKAGES_FOLDER } from './package-index.ts'

// Sass knows files by URL. These stand for loader paths, and are never requested.
const ROOT = 'loadway:/'

/** The URL by which Sass knows a file. */
export const urlOf = (filename: string): URL => new URL(ROOT + encodeURI(filename))
/** The loader path behind such a URL. */
export const filenameOf = (url: URL): string => decodeURI(url.pathname).slice(1)
/** The name of a file's language in Sass's options. */
export const syntaxOf = (path: string): string =>
  /\.sass$/i.test(path) ? 'indented' : /\.css$/i.test(path) ? 'css' : 'scss'

/** The paths that some Sass loads, unless they are relative. A way into node_modules is left off. */
export function sassPathsIn(text: string): string[] {
  const rules = text.matchAll(
    /@(?:use|forward|import)\s+["']?(?:[./]*node_modules\/)?([@~$\w][^"'\s;:]*)(?=["'\s;]|$)/g,
  )
  return [...rules].map(([, path]) => path!)
}

/** The files that `@use` may mean by a path, the likeliest first. */
function candidatesOf(path: string): string[] {
  const spellings = (name: string): string[] => [
    ...new Set([name.replace(/(^|\/)_?(?=[^/]*$)/, '$1_'), name]),
  ]
  if (/\.(s[ac]|c)ss$/i.test(path)) return spellings(path).reverse()
  return ['.scss', '/index.scss', '.sass', '/index.sass', '.css'].flatMap((end) => spellings(path + end))
}

/** Finds what a sheet uses beside it, at an alias, in the app's root or in an added package. */
export class SassImporter {
  readonly #context: HandlerContext
  readonly #aliases: PathAliases | undefined
  readonly #texts = new Map<string, string>()
  /** Sass first asks for every path as a relative one. What was written saves requests that would find nothing. */
  readonly #written = new Map<string, string>()
  /** Sass passes on only the message of what an importer throws. */
  failure: unknown
  /** The files that came from packages. */
  readonly packaged = new Set<string>()

  constructor(context: HandlerContext, aliases: PathAliases | undefined) {
    this.#context = context
    this.#aliases = aliases
  }

  /** Takes note of a sheet that Sass is about to read. */
  note(filename: string, text: string): void {
    this.#texts.set(filename, text)
    for (const path of sassPathsIn(text)) this.#written.set(new URL(path, urlOf(filename)).href, path)
  }

  async canonicalize(given: string): Promise<URL | null> {
    const url = new URL(given, ROOT)
    if (!url.href.startsWith(ROOT)) return null
    const path = filenameOf(url).replace(/^(?:.*\/)?node_modules\//, '')
    const written = this.#written.get(url.href) ?? path
    try {
      const aliased = expandAlias(written, this.#aliases)
      if (aliased !== undefined) return await this.#find(aliased)
      const isInPackage = written !== path && (await this.#filesOf(packageNameOf(written)))
      return (isInPackage && (await this.#find(written))) || (await this.#find(path))
    } catch (error) {
      throw (this.failure = error)
    }
  }

  load(url: URL): { contents: string; syntax: string } {
    return { contents: this.#texts.get(filenameOf(url))!, syntax: syntaxOf(url.pathname) }
  }

  async #find(path: string): Promise<URL | null> {
    const packaged = await this.#filesOf(packageNameOf(path))
    for (const filename of candidatesOf(path)) {
      const text = packaged ? packaged[filename] : await this.#read(filename)
      if (text === undefined) continue
      if (packaged) this.packaged.add(filename)
      this.note(filename, text)
      return urlOf(filename)
    }
    return null
  }

  async #filesOf(name: string): Promise<Record<string, string> | undefined> {
    const { sassFiles = {} } = await this.#context.load<PackageIndex>(INDEX_FILE)
    return Object.hasOwn(sassFiles, name)
      ? this.#context.load(`${PACKAGES_FOLDER}/${sassFiles[name]}`)
      : undefined
  }

  async #read(filename: string): Promise<string | undefined> {
    try {
      return await this.#context.read(filename)
    } catch (error) {
      if (error instanceof LoadError && /^(NOT_FOUND|HTML_RESPONSE)$/.test(error.code)) return undefined
      throw error
    }
  }
}
