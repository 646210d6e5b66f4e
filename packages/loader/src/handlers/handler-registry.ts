import type { Handler, HandlerOrClass } from './handler.ts'
import { jsonHandler } from './json-handler.ts'
import { Fault } from '../load-error.ts'

/** A handler of text or of bytes. */
export type AnyHandler = Handler<string | Uint8Array>

/** The extensions of script files. */
export const SCRIPT_EXTENSIONS: readonly string[] = ['.js', '.mjs', '.cjs', '.ts', '.mts']

/** The extensions of files whose value is their URL, unless an app registers a handler for them. */
export const ASSET_EXTENSIONS =
  /\.(?:a?png|jpe?g|gif|svg|webp|avif|ico|bmp|woff2?|[ot]tf|mp[34]|webm|ogg|wav|pdf)$/i

/** Marks the extensions whose files a build has compiled: the loader links their `Content.unit`. */
export const precompiled: Handler = {
  handle() {
    throw new Fault('NOT_IN_BUILD', 'The build does not hold it. Put it in the app folder and build again.')
  },
}

const identity: Handler = { handle: (_filename, file) => file }
const toUrl: Handler = { ...identity, accepts: 'url' }

/** A handler from what an app gave: an object, or a class of them. */
export function instantiateHandler(given: unknown, extension: string): AnyHandler {
  const isClass = typeof given === 'function' && !('handle' in given) && given.prototype
  const handler = (isClass ? new (given as new () => unknown)() : given) as Partial<AnyHandler> | undefined
  if (typeof handler?.handle === 'function') return handler as AnyHandler
  const reason = `The handler of "${extension}" must be an object with handle(filename, file), or a class of them.`
  throw new Fault('INVALID_HANDLER', reason)
}

/** Which handler takes which file. An entry is a handler, or the path of one that loads on first use. */
export class HandlerRegistry {
  readonly #entries = new Map<string, AnyHandler | string>([['.json', jsonHandler]])

  /** `''` stands for the class handler's JavaScript extensions. */
  set(extension: string, entry: HandlerOrClass | string): void {
    const handler = typeof entry === 'string' ? entry : instantiateHandler(entry, extension)
    const keys = extension ? [extension.toLowerCase().replace(/^\.?/, '.')] : ['.js', '.mjs', '.cjs']
    for (const key of keys) this.#entries.set(key, handler)
  }

  /** The longest registered extension of a file, and its entry. */
  find(filename: string, query = ''): [extension: string, entry: AnyHandler | string] | undefined {
    if (query === '?raw' || query === '?url') return [query, query === '?raw' ? identity : toUrl]
    const name = filename.slice(filename.lastIndexOf('/') + 1).toLowerCase()
    for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      const entry = this.#entries.get(name.slice(dot))
      if (entry) return [name.slice(dot), entry]
    }
    return ASSET_EXTENSIONS.test(name) ? ['', toUrl] : undefined
  }
}
