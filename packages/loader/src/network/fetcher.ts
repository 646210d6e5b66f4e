import { Fault } from '../load-error.ts'
import { assertNoPage, explainRejection, retryAfter, statusFault } from './response-faults.ts'
import { QuietTimer } from '../quiet-timer.ts'

/** The part of `fetch` that a loader calls. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** A file as the server sent it. */
export interface Download {
  bytes: Uint8Array
  /** The URL that it came from, if that is not the one that was asked for. */
  movedTo: string | undefined
  /** When the server began to answer, on the clock of `performance.now()`. */
  answeredAt: number
}

/** A failure that may pass: the server's, with the wait that it asked for, or else what `fetch` rejected with. */
interface Setback {
  fault?: Fault
  wait?: number
  cause?: unknown
}

/** The largest file that is loaded, in bytes. */
export const MAX_FILE_SIZE = 32 * 2 ** 20
// Chromium fails requests outright when a few thousand are open.
const MAX_OPEN_REQUESTS = 256
const RETRY_DELAYS = [150, 450]

/** `fetch` refuses a URL with a name and password, which every URL of a page inherits from its address. */
export function withoutCredentials(url: string): string {
  return url.replace(/^(https?:\/\/)[^/?#]*@/, '$1')
}

function assertSize(size: number): void {
  if (size <= MAX_FILE_SIZE) return
  const reason = `It is over ${MAX_FILE_SIZE / 2 ** 20} MB, the most that is loaded. Split it, or fetch() it yourself.`
  throw new Fault('TOO_LARGE', reason)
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
  /** When any request last made progress. */
  #progressAt = -Infinity

  constructor(fetch: Fetch = (url, init) => globalThis.fetch(url, init), timeout = 20_000) {
    this.#fetch = fetch
    this.timeout = timeout
  }

  async get(filename: string, url: string): Promise<Uint8Array> {
    return (await this.download(filename, url)).bytes
  }

  /** `integrity` is the hash that the file must have, as in `<script integrity>`. */
  async download(filename: string, address: string, integrity?: string): Promise<Download> {
    const url = withoutCredentials(address)
    if (this.#open++ >= MAX_OPEN_REQUESTS) await new Promise<void>((resolve) => this.#queue.add(resolve))
    try {
      return await (integrity ? this.#verified(filename, url, integrity) : this.#persist(filename, url))
    } finally {
      this.#open--
      const [next] = this.#queue
      if (next && this.#queue.delete(next)) next()
    }
  }

  async #verified(filename: string, url: string, integrity: string): Promise<Download> {
    const first = await this.#attempt(filename, url, { integrity })
    if ('bytes' in first) return first
    // With a hash, `fetch` rejects alike for any page of errors. Without it, the server's answer shows.
    await this.#persist(filename, url)
    const second = await this.#attempt(filename, url, { integrity })
    if ('bytes' in second) return second
    const reason = `${url} does not have the hash that "integrity" in the import map gives it. Renew the hash, or restore the file.`
    throw second.fault ?? new Fault('INTEGRITY_MISMATCH', reason, { cause: second.cause })
  }

  async #persist(filename: string, url: string): Promise<Download> {
    let retries = 0
    let waited = 0
    for (;;) {
      const outcome = await this.#attempt(filename, url)
      if ('bytes' in outcome) return outcome
      const { fault, wait, cause } = outcome
      // A server that names a time is asked as often as the timeout allows.
      const delay = wait ?? RETRY_DELAYS[retries++]
      if (wait !== undefined && (waited += wait) > this.timeout) {
        const reason = `It asks to wait ${Math.ceil(wait / 1000)} s more, which is past the timeout of ${this.timeout} ms.`
        throw new Fault('HTTP_ERROR', `${fault!.message} ${reason}`)
      }
      if (delay === undefined)
        throw fault ?? (await explainRejection(url, cause, (init) => this.#probe(url, init)))
      await new Promise((resolve) => setTimeout(resolve, delay))
    }
  }

  /** Returns a failure that may pass, and throws one that will not. */
  async #attempt(filename: string, url: string, init?: RequestInit): Promise<Download | Setback> {
    try {
      return await this.#request(url, init, async (response, onProgress) => {
        const answeredAt = performance.now()
        const fault = statusFault(response, url)
        if (fault && response.status < 500 && response.status !== 429) throw fault
        if (fault) return { fault, wait: retryAfter(response) }
        const bytes = await readBody(response, onProgress)
        assertNoPage(filename, url, response, bytes)
        return { bytes, answeredAt, movedTo: response.redirected ? response.url : undefined }
      })
    } catch (cause) {
      if (cause instanceof Fault) throw cause
      return { cause }
    }
  }

  #probe(url: string, init: RequestInit): Promise<Response | undefined> {
    return this.#request(url, init, async (response) => response).catch(() => undefined)
  }

  /** Sends a request and reads its answer, within the timeout. */
  async #request<T>(
    url: string,
    init: RequestInit | undefined,
    read: (response: Response, onProgress: () => void) => Promise<T>,
  ): Promise<T> {
    const fetch = this.#fetch
    const controller = new AbortController()
    let response: Response | undefined
    let giveUp: (fault: Fault) => void
    const stall: QuietTimer = new QuietTimer(() => {
      // While others are being answered, this one may only be waiting for one of the browser's few connections.
      const left = response ? 0 : this.#progressAt + this.timeout - performance.now()
      const reason = `${url} sent nothing for ${this.timeout} ms. Check the server, or raise "timeout".`
      if (left > 1) stall.touch(left)
      else giveUp(new Fault('TIMEOUT', reason))
    })
    const onProgress = (): void => {
      this.#progressAt = performance.now()
      stall.touch(this.timeout)
    }
    const send = async (): Promise<T> => {
      // `no-cache` revalidates, so an edit shows on the next reload whatever headers the server sends.
      response = await fetch(url, { cache: 'no-cache', signal: controller.signal, ...init })
      onProgress()
      return read(response, onProgress)
    }
    try {
      // The timer does not rely on the signal, which an app's own `fetch` may drop.
      return await new Promise<T>((resolve, reject) => {
        giveUp = reject
        stall.touch(this.timeout)
        send().then(resolve, reject)
      })
    } catch (error) {
      controller.abort()
      throw error
    } finally {
      stall.stop()
    }
  }
}
