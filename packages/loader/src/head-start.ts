import type { FileCache } from './file-cache.ts'

// No file has this name.
const ENTRY = '?starts'
const KEPT_STARTS = 20

/**
 * Lets a returning visitor request every file of a first page in one wave. Without it the manifests would wait for
 * environment.js, and the controller for the manifests.
 */
export class HeadStart {
  readonly #cache: FileCache
  readonly #download: (filename: string, query: string) => Promise<Uint8Array>
  readonly #downloads = new Map<string, Promise<Uint8Array>>()
  /** The files that have been asked for while a start is under way. */
  #asked: Map<string, [filename: string, query: string]> | undefined

  constructor(cache: FileCache, download: (filename: string, query: string) => Promise<Uint8Array>) {
    this.#cache = cache
    this.#download = download
  }

  /** Requests what the start of this name needed last time, and notes what it needs until `done` settles. */
  async during(name: string, done: Promise<unknown>): Promise<void> {
    const asked = (this.#asked = new Map())
    const starts = (await this.#cache.get(ENTRY))?.starts ?? []
    for (const [filename, query] of starts.find(([other]) => other === name)?.[1] ?? []) {
      if (asked.has(filename + query)) continue
      const download = this.#download(filename, query)
      download.catch(() => {})
      this.#downloads.set(filename + query, download)
    }
    await done.catch(() => {})
    this.#asked = undefined
    this.#downloads.clear()
    const others = starts.filter(([other]) => other !== name).slice(1 - KEPT_STARTS)
    await this.#cache.update(ENTRY, { starts: [...others, [name, [...asked.values()]]] })
    setTimeout(() => this.#cache.flush())
  }

  /** A file's bytes, from the head start if it had one. */
  get(filename: string, query: string): Promise<Uint8Array> {
    const key = filename + query
    const started = this.#downloads.get(key)
    this.#downloads.delete(key)
    this.#asked?.set(key, [filename, query])
    return started ?? this.#download(filename, query)
  }
}
