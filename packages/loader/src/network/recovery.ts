import { Fault, isImportFailure, LoadError } from '../load-error.ts'
import type { Source } from '../source.ts'

// A page that is about to reload should not show an error first. It may also stay, if the visitor says so.
const UNLOAD_TIME = 2000
// The longest chain of causes that is followed.
const MAX_CAUSES = 8

/** A reload that has not been seen to help: the release that the tab ran, and the file that it lacked. */
type Attempt = [release?: string, filename?: string]

/** During an outage a reload would only lose the page. */
async function serverAnswers(importFailure: unknown): Promise<boolean> {
  // WebKit names no URL. This script's own comes from the same server.
  const url = /https?:[^\s?]+/.exec(String(importFailure))?.[0] ?? import.meta.url
  const response = await fetch(url, { cache: 'no-store', redirect: 'manual' }).catch(() => {})
  return response !== undefined && response.status < 500 && response.status !== 429
}

async function needsReload(error: unknown): Promise<boolean> {
  for (let depth = 0; error instanceof Error && depth < MAX_CAUSES; depth++) {
    const fault = error instanceof LoadError ? error.fault : error
    if (fault instanceof Fault && fault.details.needsReload !== undefined) return fault.details.needsReload
    if (isImportFailure(error)) return serverAnswers(error)
    error = fault instanceof Fault ? fault.details.cause : error.cause
  }
  return false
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
  #unloading: Promise<void> | undefined

  /** `reload` gives `false` to decline. */
  constructor(source: Source, reload: () => boolean) {
    this.#source = source
    this.#reload = reload
  }

  /** Resolves at once if the page stays. */
  async failed(error: unknown): Promise<void> {
    const { release } = this.#source
    if (release === undefined || !(await needsReload(error))) return
    if (this.#unloading) return this.#unloading
    if (this.#hasTried(release) || !this.#reload()) return
    this.#store([release, error instanceof LoadError ? error.filename : ''])
    await (this.#unloading = new Promise((resolve) => setTimeout(resolve, UNLOAD_TIME)))
    this.#unloading = undefined
  }

  /** Allows another reload once the file that the last one was for has loaded. */
  review(isLoaded: (filename: string) => boolean): void {
    if (this.#source.release === undefined) return
    const filename = this.#read()?.[1]
    if (filename && isLoaded(filename)) this.#store([])
  }

  #hasTried(release: string): boolean {
    const attempt = this.#read()
    // Storing it again shows whether storage is full. Without storage, the kind of the navigation must tell.
    return attempt && this.#store(attempt) ? attempt[0] === release : wasReloaded()
  }

  /** `undefined` when storage is blocked. */
  #read(): Attempt | undefined {
    try {
      return (this.#attempt ??= JSON.parse(sessionStorage.getItem(this.#key) ?? '[]') as Attempt)
    } catch {
      return undefined
    }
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
