import type { Handler, HandlerContext } from '../handler.ts'
import { Fault, LoadError } from '../load-error.ts'
import { INDEX_FILE, type PackageIndex, packageNameOf, PACKAGES_FOLDER } from './package-index.ts'

interface Sass {
  compileStringAsync(text: string, options: object): Promise<{ css: string }>
}

interface SassError extends Error {
  sassMessage?: string
  span?: { url?: URL; start: { line: number; column: number } }
}

// Sass knows files by URL. These stand for loader paths, and are never requested.
const ROOT = 'loadway:/'

const urlOf = (filename: string): URL => new URL(ROOT + encodeURI(filename))
const filenameOf = (url: URL): string => decodeURI(url.pathname).slice(1)
const syntaxOf = (path: string): string =>
  /\.sass$/i.test(path) ? 'indented' : /\.css$/i.test(path) ? 'css' : 'scss'

/** The files that `@use` may mean by a path, the likeliest first. */
function candidatesOf(path: string): string[] {
  const spellings = (name: string): string[] => [
    ...new Set([name.replace(/(^|\/)_?(?=[^/]*$)/, '$1_'), name]),
  ]
  if (/\.(s[ac]|c)ss$/i.test(path)) return spellings(path).reverse()
  return ['.scss', '/index.scss', '.sass', '/index.sass', '.css'].flatMap((end) => spellings(path + end))
}

/** Finds what a sheet uses as a build does: beside it, from the app's root, then in the packages. */
class Importer {
  readonly #context: HandlerContext
  readonly #texts = new Map<string, string>()
  /** Sass passes on only the message of what an importer throws. */
  failure: unknown

  constructor(context: HandlerContext) {
    this.#context = context
  }

  async canonicalize(given: string): Promise<URL | null> {
    const url = new URL(given, ROOT)
    if (!url.href.startsWith(ROOT)) return null
    try {
      const path = filenameOf(url).replace(/^(?:.*\/)?node_modules\//, '')
      const packaged = await this.#filesOf(packageNameOf(path))
      for (const filename of candidatesOf(path)) {
        const text = packaged ? packaged[filename] : await this.#read(filename)
        if (text === undefined) continue
        this.#texts.set(filename, text)
        return urlOf(filename)
      }
      return null
    } catch (error) {
      throw (this.failure = error)
    }
  }

  load(url: URL): { contents: string; syntax: string } {
    return { contents: this.#texts.get(filenameOf(url))!, syntax: syntaxOf(url.pathname) }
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

async function toCss(
  extension: string,
  filename: string,
  text: string,
  context: HandlerContext,
): Promise<string> {
  const sass = await context.load<Sass>('sass')
  const found = new Importer(context)
  const importer = {
    canonicalize: (url: string) => found.canonicalize(url),
    load: (url: URL) => found.load(url),
  }
  const options = {
    url: urlOf(filename),
    syntax: syntaxOf(extension),
    importer,
    importers: [importer],
    charset: false,
  }
  try {
    return (await sass.compileStringAsync(text, options)).css
  } catch (cause) {
    if (found.failure) throw found.failure
    const { sassMessage, message, span } = cause as SassError
    const place = span && {
      filename: span.url && filenameOf(span.url),
      line: span.start.line + 1,
      column: span.start.column + 1,
    }
    throw new Fault('COMPILE_ERROR', `${sassMessage ?? message} Correct the Sass there.`, { ...place, cause })
  }
}

/** The handler of `.scss` or `.sass`: CSS text for a block, and for a file of its own what `css` makes of that text. */
export function sassHandler(extension: string, css: Handler | undefined): Handler {
  return {
    handle(filename, text, context) {
      if ('wantsText' in context || !css) return toCss(extension, filename, text, context)
      return css.handle(filename, text, {
        ...context,
        compile: (compiler) =>
          context.compile(async (name, source, host) =>
            compiler(name, (await host.preprocess(extension, name, source))!, host),
          ),
      })
    },
  }
}
