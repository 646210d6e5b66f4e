import { Fault } from './load-error.ts'
import { QuietTimer } from './quiet-timer.ts'

/** The part of `fetch` that a loader calls. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** The largest file that is loaded, in bytes. */
export const MAX_FILE_SIZE = 32 * 2 ** 20
// Chromium fails requests outright when a few thousand are open.
const MAX_OPEN_REQUESTS = 256
const RETRY_DELAYS = [150, 450]

function statusFault({ status }: Response, url: string): Fault {
  const answer = `The server answered ${status} for ${url}.`
  if (status === 404 || status === 410) {
    const remedy = 'Check the path and its letter case. If it names a package, add it to the import map.'
    return new Fault('NOT_FOUND', `${answer} ${remedy}`)
  }
  if (status === 401 || status === 403) {
    return new Fault('UNAUTHORIZED', `${answer} Sign in, or send credentials with the loader's fetch option.`)
  }
  return new Fault('HTTP_ERROR', `${answer} Check the server, then try again.`)
}

function assertSize(size: number): void {
  if (size <= MAX_FILE_SIZE) return
  const reason = `It is over ${MAX_FILE_SIZE / 2 ** 20} MB, the most that is loaded. Split it, or fetch() it yourself.`
  throw new Fault('TOO_LARGE', reason)
}

/** Catches the server that answers a missing file, or a signed-out visitor, with a page and 200. */
function assertNoPage(filename: string, url: string, response: Response, bytes: Uint8Array): void {
  if (/\.x?html?$/i.test(filename)) return
  const start = new TextDecoder().decode(bytes.subarray(0, 2048)).replace(/^(?:\s|<!--[^]*?-->)+/, '')
  const saysHtml = /html/i.test(response.headers.get('content-type') ?? '')
  const isSource = /\.(?:[cm]?[jt]s|json|vue|css)$/i.test(filename)
  const isDocument = /^<(?:!doctype html|html)\b/i.test(start)
  // Some servers call every unknown file HTML, and a page needs no doctype, so neither sign is enough alone.
  const isFragment = /^<(?:head|body|meta|title|link|div|main|h1|p)[\s>]/i.test(start)
  if (isSource ? isDocument || (saysHtml && isFragment) : isDocument && saysHtml) {
    const remedy = response.redirected
      ? `It redirected to ${response.url}; you may need to sign in.`
      : 'The file is probably missing, and the server falls back to index.html. Check the path.'
    throw new Fault('HTML_RESPONSE', `The server sent an HTML page for ${url}. ${remedy}`)
  }
}

async function readBody(response: Response, onProgress: () => void): Promise<Uint8Array> {
  assertSize(Number(response.headers.get('content-length')) || 0)
  if (!response.body) return new Uint8Array(await response.arrayBuffer())
  const reader = response.body.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  for (let step; !(step = await reader.read()).done; onProgress()) {
    assertSize((size += step.value.length))
    chunks.push(step.value)
  }
  const bytes = new Uint8Array(size)
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length))
  return bytes
}

/** Downloads files, with a queue, a timeout and brief retries, and names what went wrong. */
export class Fetcher {
  /** Milliseconds that a request may go without progress. */
  timeout: number
  readonly #fetch: Fetch
  readonly #queue = new Set<() => void>()
  #open = 0

  constructor(fetch: Fetch = (url, init) => globalThis.fetch(url, init), timeout = 20_000) {
    this.#fetch = fetch
    this.timeout = timeout
  }

  async get(filename: string, url: string): Promise<Uint8Array> {
    if (this.#open++ >= MAX_OPEN_REQUESTS) await new Promise<void>((resolve) => this.#queue.add(resolve))
    try {
      for (let attempt = 0; ; attempt++) {
        const outcome = await this.#attempt(filename, url)
        if (!(outcome instanceof Fault)) return outcome
        if (attempt === RETRY_DELAYS.length) throw outcome
        await new Promise((resolve) => setTimeout(resolve, RETRY_DELAYS[attempt]))
      }
    } finally {
      this.#open--
      const [next] = this.#queue
      if (next && this.#queue.delete(next)) next()
    }
  }

  /** Returns a failure that may pass, and throws one that will not. */
  async #attempt(filename: string, url: string): Promise<Uint8Array | Fault> {
    const controller = new AbortController()
    let stall: QuietTimer | undefined
    try {
      // The timer does not rely on the signal, which an app's own `fetch` may drop.
      return await new Promise<Uint8Array | Fault>((resolve, reject) => {
        const reason = `${url} sent nothing for ${this.timeout} ms. Check the server, or raise "timeout".`
        stall = new QuietTimer(() => reject(new Fault('TIMEOUT', reason)))
        const restart = (): void => stall!.touch(this.timeout)
        restart()
        this.#download(filename, url, controller.signal, restart).then(resolve, reject)
      })
    } catch (cause) {
      controller.abort()
      if (cause instanceof Fault) throw cause
      const reason = `The request for ${url} failed (${String(cause)}). Check the connection, then try again.`
      const remedy =
        globalThis.location?.protocol === 'file:'
          ? ' The page must come from a web server, not from file:.'
          : ''
      return new Fault('NETWORK_ERROR', reason + remedy, { cause })
    } finally {
      stall?.stop()
    }
  }

  async #download(
    filename: string,
    url: string,
    signal: AbortSignal,
    onProgress: () => void,
  ): Promise<Uint8Array | Fault> {
    const fetch = this.#fetch
    // `no-cache` revalidates, so an edit shows on the next reload whatever headers the server sends.
    const response = await fetch(url, { cache: 'no-cache', signal })
    if (response.status >= 500) return statusFault(response, url)
    if (!response.ok) throw statusFault(response, url)
    const bytes = await readBody(response, onProgress)
    assertNoPage(filename, url, response, bytes)
    return bytes
  }
}
