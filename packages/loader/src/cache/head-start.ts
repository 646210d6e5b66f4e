import type { Download } from '../network/fetcher.ts'
import type { FileCache } from './file-cache.ts'

// No file has this name.
const ENTRY = '?starts'
const KEPT_STARTS = 20

/** Work that a head start does for one file, before the file is asked for. */
export type Step<T> = (filename: string, query: string) => Promise<T>

/**
 * Lets a returning visitor request every file of a first page in one wave, and make its compiled code ready while
 * the answers are on their way. Without it the manifests would wait for environment.js, and the controller for them.
 */
export class HeadStart {
  readonly #cache: FileCache
  readonly #download: Step<Download>
  readonly #prepare: Step<void>
  readonly #downloads = new Map<string, Promise<Download>>()
  /** The files that have been asked for while a start is under way. */
  #asked: Map<string, [filename: string, query: string]> | undefined

  constructor(cache: FileCache, download: Step<Download>, prepare: Step<void>) {
    this.#cache = cache
    this.#download = download
    this.#prepare = prepare
  }

  /** Starts on what the start of this name needed last time, and notes what it needs until `done` settles. */
  async during(name: string, done: Promise<unknown>): Promise<void> {
    const asked = (this.#asked = new Map())
    const starts = (await this.#cache.get(ENTRY))?.starts ?? []
    const files = starts.find(([other]) => other === name)?.[1] ?? []
    for (const [filename, query] of files) {
      const key = filename + query
      // A file that is kept by version needs no request.
      if ((await this.#cache.get(key))?.bytes || asked.has(key) || this.#asked !== asked) continue
      this.#downloads.set(key, this.#download(filename, query))
      this.#downloads.get(key)!.catch(() => {})
    }
    for (const file of files) this.#prepare(...file).catch(() => {})
    await done.catch(() => {})
    if (this.#asked !== asked) return
    this.stop()
    const others = starts.filter(([other]) => other !== name).slice(1 - KEPT_STARTS)
    await this.#cache.update(ENTRY, { starts: [...others, [name, [...asked.values()]]] })
    setTimeout(() => this.#cache.flush())
  }

  /** Notes that a file is needed, and gives its download if that has started. */
  take(filename: string, query: string): Promise<Download> | undefined {
    const key = filename + query
    const started = this.#downloads.get(key)
    this.#downloads.delete(key)
    this.#asked?.set(key, [filename, query])
    return started
  }

  /** Notes that a file did not load, so that the next start does not ask for it ahead. */
  drop(filename: string, query: string): void {
    this.#asked?.delete(filename + query)
  }

  /** Ends a start that is under way, and stores nothing of it. */
  stop(): void {
    this.#asked = undefined
    this.#downloads.clear()
  }
}
