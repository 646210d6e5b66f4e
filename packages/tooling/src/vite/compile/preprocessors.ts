import { posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type BaseLoader, type CompileHost, Fault, type HandlerContext } from '@loadway/loader'
import { type AnyHandler, instantiateHandler } from '@loadway/loader/handlers/handler-registry'
import { resolveFilename } from '@loadway/loader/paths'
import * as loadway from '../../../../../src/index.ts'
import { createDiskLoader } from '../../analysis/disk-loader.ts'
import { importFrom } from '../../project/import-from.ts'
import { isInstalled } from '../../project/installed-packages.ts'
import { sassOptions } from '../../project/sass-options.ts'
import type { App } from '../project/app.ts'
import { SASS } from '../project/file-kinds.ts'
import { readHints } from '../project/hints.ts'

interface Sass {
  compileString(text: string, options: object): { css: string; loadedUrls: URL[] }
}

interface SassError extends Error {
  sassMessage?: string
  span?: { url?: URL; start: { line: number; column: number } }
}

/** The text to translate, and how to reach the files that it includes. */
export interface Translation {
  extension: string
  filename: string
  text: string
  read: CompileHost['read']
  warn: HandlerContext['warn']
}

/** The spelling of an extension that the loader compares. */
export function normaliseExtension(extension: string): string {
  return extension && extension.toLowerCase().replace(/^\.?/, '.')
}

/** Translates the other languages in components, such as `lang="scss"`: with the app's own handler, else with Sass. */
export class Preprocessors {
  readonly #app: App
  readonly #handlers = new Map<string, Promise<AnyHandler | undefined>>()
  #loader: BaseLoader | undefined

  constructor(app: App) {
    this.#app = app
  }

  async translate(translation: Translation): Promise<string | undefined> {
    const { extension, filename, text, read, warn } = translation
    if (!this.#handlers.has(extension)) this.#handlers.set(extension, this.#findHandler(extension))
    const handler = await this.#handlers.get(extension)!.catch((error: unknown) => {
      // A handler that brings Sass to the browser has done its job if Sass is here.
      if (!this.#sassPackage(extension)) throw error
    })
    if (!handler) return this.#compileSass(translation)

    const result = await handler.handle(filename, handler.accepts === 'bytes' ? Buffer.from(text) : text, {
      load: (path) => this.#diskLoader().load(resolveFilename(path, filename)),
      read: (path) => read(resolveFilename(path, filename).replace(/^\//, '')),
      url: (path) =>
        posix.relative(posix.dirname(`/${filename}`), posix.join('/', resolveFilename(path, filename))),
      warn,
      compile: () => Promise.reject(new TypeError('A handler of text has nothing to compile.')),
    })
    if (typeof result === 'string') return result
    throw new Fault(
      'INVALID_HANDLER',
      `The handler of "${extension}" must return the compiled text as a string.`,
    )
  }

  #diskLoader(): BaseLoader {
    return (this.#loader ??= createDiskLoader(this.#app.root))
  }

  async #findHandler(extension: string): Promise<AnyHandler | undefined> {
    const { handlers = {}, scriptExtension, pathAliases } = await this.#app.environment()
    const key = Object.keys(handlers).find((written) => normaliseExtension(written) === extension)
    if (key === undefined) return this.#findPageHandler(extension)
    const loader = this.#diskLoader()
    await loader.configure({ scriptExtension, pathAliases })
    const given = handlers[key]
      ? await loader.load(resolveFilename(handlers[key], ''))
      : (await loader.load<{ handlers: Record<string, unknown> }>('environment.js')).handlers[key]
    return instantiateHandler(given, extension)
  }

  /** Runs the page's script, with a `Bootstrap` that never boots, to see what it registers. */
  async #findPageHandler(extension: string): Promise<AnyHandler | undefined> {
    const script = this.#app.startScripts.find(({ text }) =>
      readHints(text).extensions.map(normaliseExtension).includes(extension),
    )
    if (!script) return undefined
    const filename = `${this.#app.filenameOf(script.path)}.js`
    const runner = createDiskLoader(this.#app.root, { overlay: { [filename]: script.text } })
    const loader = this.#diskLoader()
    let given: unknown
    loader.registerExtension = (written, handler) => {
      if (normaliseExtension(written) === extension) given = handler
    }
    class Bootstrap {
      loader = loader
      async boot(): Promise<void> {}
    }
    for (const name of ['loadway', resolveFilename('./loadway/loadway.js', filename)]) {
      runner.define(name, { ...loadway, Bootstrap })
    }
    await runner.load(filename).catch((error: Error) => {
      if (given) return
      const remedy = 'Move the handler to a file, and name that in "handlers" in environment.js.'
      throw new Fault(
        'INVALID_HANDLER',
        `${script.path} cannot register "${extension}" outside a browser. ${remedy}`,
        {
          cause: error,
        },
      )
    })
    return given ? instantiateHandler(given, extension) : undefined
  }

  #sassPackage(extension: string): string | undefined {
    return SASS.test(extension)
      ? ['sass', 'sass-embedded'].find((name) => isInstalled(this.#app.root, name))
      : undefined
  }

  async #compileSass({ extension, filename, text, read }: Translation): Promise<string | undefined> {
    if (!SASS.test(extension)) return undefined
    const { root } = this.#app
    const name = this.#sassPackage(extension)
    if (!name) {
      const remedy = `Run "loadway add sass", or add a handler for "${extension}" to environment.js.`
      throw new Fault('UNKNOWN_EXTENSION', `It needs Sass, which is not installed. ${remedy}`)
    }
    const filenameOf = (url: URL): string => posix.relative(pathToFileURL(root).pathname, url.pathname)
    const { pathAliases } = await this.#app.environment()
    const sass = (await importFrom(root, name)) as Sass
    try {
      const { css, loadedUrls } = sass.compileString(
        text,
        sassOptions(root, filename, extension, pathAliases),
      )
      // Reading them is how the dev server learns that an edit to one concerns this file.
      await Promise.allSettled(loadedUrls.map((url) => read(decodeURIComponent(filenameOf(url)))))
      return css
    } catch (cause) {
      const { sassMessage, message, span } = cause as SassError
      const inner = span?.url && decodeURIComponent(filenameOf(span.url))
      if (inner) await read(inner).catch(() => {})
      const place = span && { filename: inner, line: span.start.line + 1, column: span.start.column + 1 }
      throw new Fault('COMPILE_ERROR', `${sassMessage ?? message} Correct the Sass there.`, {
        ...place,
        cause,
      })
    }
  }
}
