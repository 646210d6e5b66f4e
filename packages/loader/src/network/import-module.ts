import { clearFailedPreloads } from './failed-preloads.ts'
import { Fetcher, withoutCredentials } from './fetcher.ts'
import { Fault, isImportFailure } from '../load-error.ts'

type Import<T> = () => Promise<T>

/** How to import a module. */
export interface ImportOptions<T> {
  /** The import itself, where that is more than an `import()` of the URL. */
  load?: Import<T>
  /** Whether it may come under another URL. Not so a package, which others import under its own and must share. */
  mayCopy?: boolean
  timeout?: number
}

// The browser's own list of modules belongs to the page, and so does this addition to it.
const copies = new Map<string, Promise<unknown>>()

/** Firefox and WebKit remember a failed import by its URL for as long as the page lives. */
function importCopy<T>(url: string): Promise<T> {
  const copy = copies.get(url) ?? import(/* @vite-ignore */ `${url}?retry=${Date.now()}`)
  copies.set(url, copy)
  copy.catch(() => copies.delete(url))
  return copy as Promise<T>
}

/** `import()` tells neither status nor headers. A fetch does, waits out a brief failure, and renews the browser's caches. */
function findObstacle(url: string, timeout: number | undefined): Promise<Fault | undefined> {
  const fetcher = new Fetcher((address, init) => fetch(address, { ...init, cache: 'reload' }), timeout)
  return fetcher.download('module.js', url).then(
    () => undefined,
    (fault: Fault) => fault,
  )
}

function explain(url: string, obstacle: Fault | undefined, cause: unknown): Fault {
  const isGone =
    obstacle?.code === 'NOT_FOUND' || (obstacle?.code === 'HTML_RESPONSE' && !obstacle.details.needsReload)
  const reason = isGone
    ? `The server does not have ${url}. A deploy may have removed it. Reload the page, or check its address.`
    : (obstacle?.message ??
      `${url} is there, but the browser did not import it (${String(cause)}). Reload the page, ` +
        'or check its media type, its integrity hash and the modules that it imports.')
  const needsReload = !obstacle || isGone || obstacle.details.needsReload === true
  return new Fault('NETWORK_ERROR', reason, { cause, needsReload, isRemembered: !obstacle })
}

/** A native import that rides out a brief failure, and otherwise says what went wrong. What the module throws passes through. */
export async function importModule<T = object>(url: string, options: ImportOptions<T> = {}): Promise<T> {
  const { load = () => import(/* @vite-ignore */ url) as Promise<T>, mayCopy, timeout } = options
  let cause: unknown
  const attempt = (way: Import<T>): Promise<T | undefined> =>
    way().catch((error: unknown) => {
      // Vite asks for a chunk's style sheet only once, so a second try would go on without it.
      if (!isImportFailure(error) || /preload CSS/.test(String(error))) throw error
      cause ??= error
      return undefined
    })

  const first = await attempt(copies.has(url) ? () => importCopy(url) : load)
  if (first) return first
  const [obstacle] = await Promise.all([findObstacle(url, timeout), clearFailedPreloads(url)])
  // A content security policy may forbid the fetch and allow the import.
  if (!obstacle || obstacle.code === 'NETWORK_ERROR') {
    const again = (await attempt(load)) ?? (mayCopy ? await attempt(() => importCopy<T>(url)) : undefined)
    if (again) return again
  }
  throw explain(withoutCredentials(url), obstacle, cause)
}
