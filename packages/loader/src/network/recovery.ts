import { withoutCredentials } from './fetcher.ts'
import { Fault, type FaultDetails, isImportFailure, LoadError } from '../load-error.ts'
import type { Source } from './source.ts'

// A page that is about to reload should not show an error first. It may also stay, if the visitor says so.
const UNLOAD_TIME = 2000
// The longest chain of causes that is followed.
const MAX_CAUSES = 8
// A failure that comes this long after a reload is a new one, such as the end of the next session.
const ATTEMPT_LIFE = 60_000
// The longest that a reload waits for the page's scripts to be renewed.
const RENEWAL_TIME = 3000

/** A reload that has not been seen to help: the release that the tab ran, the file that it lacked, and when. */
type Attempt = [release?: string, filename?: string, time?: number]

/** During an outage a reload would only lose the page. */
async function serverAnswers(importFailure: unknown): Promise<boolean> {
  // WebKit names no URL. This script's own comes from the same server.
  const url = /https?:[^\s?]+/.exec(String(importFailure))?.[0] ?? import.meta.url
  const response = await fetch(withoutCredentials(url), { cache: 'no-store', redirect: 'manual' }).catch(
    () => {},
  )
  return response !== undefined && response.status < 500 && response.status !== 429
}

/** A reload may take scripts from the HTTP cache unasked, and so bring back the loadway.js whose chunks are gone. */
async function renewScripts(): Promise<void> {
  const loaded = performance.getEntriesByType('resource') as PerformanceResourceTiming[]
  const urls = loaded.filter(({ initiatorType }) => initiatorType !== 'fetch').map(({ name }) => name)
  const own = urls.filter(
    (url) => url.startsWith(`${location.origin}/`) && /\.(?:m?js|css)(?:\?|$)/.test(url),
  )
  const init: RequestInit = { cache: 'no-cache', signal: AbortSignal.timeout(RENEWAL_TIME) }
  const renew = async (url: string): Promise<unknown> => (await fetch(withoutCredentials(url), init)).blob()
  await Promise.allSettled([...new Set([import.meta.url, ...own])].map(renew))
}

async function diagnose(error: unknown): Promise<FaultDetails> {
  for (let depth = 0; error instanceof Error && depth < MAX_CAUSES; depth++) {
    const fault = error instanceof LoadError ? error.fault : error
    if (fault instanceof Fault && fault.details.needsReload !== undefined) return fault.details
    if (isImportFailure(error)) return { needsReload: await serverAnswers(error) }
    error = fault instanceof Fault ? fault.details.cause : error.cause
  }
  return {}
}

/** Whether this page is the result of a reload. */
export function wasReloaded(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  return navigation?.type === 'reload'
}

/** Has the page loaded afresh when that cures a failed load, and never again until it has helped, which rules out a loop. */
export class Recovery {
  readonly #source: Source
  readonly #reload: () => boolean
  #attempt: Attempt | undefined
  #reloading: Promise<void> | undefined
  #wasClicked = false

  /** `reload` gives `false` to decline. */
  constructor(source: Source, reload: () => boolean) {
    this.#source = source
    this.#reload = reload
  }

  /** Resolves at once if the page stays. */
  async failed(error: unknown): Promise<void> {
    const { release } = this.#source
    if (release === undefined) return
    const { needsReload, isRemembered } = await diagnose(error)
    if (!needsReload) return
    if (!this.#reloading && !this.#mayReload(release, isRemembered)) return
    const attempt: Attempt = [release, error instanceof LoadError ? error.filename : '', Date.now()]
    await (this.#reloading ??= this.#reloadFor(attempt).finally(() => (this.#reloading = undefined)))
  }

  /** Allows another reload once the file that the last one was for has loaded. */
  review(isLoaded: (filename: string) => boolean): void {
    if (this.#source.release === undefined) return
    const filename = this.#read()?.[1]
    if (filename && isLoaded(filename)) this.#store([])
  }

  async #reloadFor(attempt: Attempt): Promise<void> {
    // The names of a build's scripts change with their content.
    if (this.#source.compile) await renewScripts()
    if (!this.#reload()) return
    this.#store(attempt)
    await new Promise((resolve) => setTimeout(resolve, UNLOAD_TIME))
  }

  #mayReload(release: string, isRemembered = false): boolean {
    const attempt = this.#read()
    // The last reload may have come before an outage was over, or long ago. One that follows a click cannot loop.
    const isOld = Date.now() - (attempt?.[2] ?? Infinity) > ATTEMPT_LIFE
    if (this.#wasClicked && (isRemembered || isOld)) return true
    // Storing it again shows whether storage is full. Without storage, the kind of the navigation must tell.
    return attempt && this.#store(attempt) ? attempt[0] !== release : !wasReloaded()
  }

  /** `undefined` when storage is blocked. */
  #read(): Attempt | undefined {
    try {
      this.#attempt ??= JSON.parse(sessionStorage.getItem(this.#key) ?? '[]') as Attempt
    } catch {
      // It stays unknown.
    }
    // `navigator.userActivation` will not do, since it can outlast a reload.
    if (this.#attempt?.length !== 0)
      globalThis.addEventListener?.('click', this.#noteClick, { capture: true, once: true })
    return this.#attempt
  }

  readonly #noteClick = ({ isTrusted }: Event): void => {
    this.#wasClicked ||= isTrusted
  }

  #store(attempt: Attempt): boolean {
    try {
      sessionStorage.setItem(this.#key, JSON.stringify(attempt))
      this.#attempt = attempt
      return true
    } catch {
      return false
    }
  }

  get #key(): string {
    return `loadway:reloaded:${this.#source.url('')}`
  }
}
