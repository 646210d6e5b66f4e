type Stored = [release: string | null, found: [question: string, filename: string][]]

/**
 * The files that were found by trying, by what was asked for. Paths are resolved synchronously and before any cache
 * has opened, so between visits these are kept in localStorage. An entry is only a hint: its file may be gone.
 */
export class FormMemory {
  readonly #key: string | undefined
  /** The questions that were answered on this page. */
  readonly #fresh = new Set<string>()
  #found: Map<string, string> | undefined
  #release: string | null = null

  /** `scope` keeps the apps of one origin apart. Without one, nothing outlasts the page. */
  constructor(scope?: string) {
    this.#key = scope && typeof document !== 'undefined' ? `loadway:found:${scope}` : undefined
  }

  get isEmpty(): boolean {
    return this.#read().size === 0
  }

  get(question: string): string | undefined {
    return this.#read().get(question)
  }

  /** Notes the answer, or with `undefined` forgets it. */
  set(question: string, filename: string | undefined): void {
    const found = this.#read()
    if (found.get(question) === filename) return
    this.#fresh.add(question)
    if (filename === undefined) found.delete(question)
    else found.set(question, filename)
    this.#write()
  }

  /** Forgets what was found in another release of the app, since this one may have a file that goes first. */
  keepOnly(release: string): void {
    const found = this.#read()
    if (release === this.#release) return
    this.#release = release
    if (found.size === 0) return
    for (const question of found.keys()) if (!this.#fresh.has(question)) found.delete(question)
    this.#write()
  }

  #read(): Map<string, string> {
    if (this.#found) return this.#found
    try {
      const [release, found] = JSON.parse(
        (this.#key && localStorage.getItem(this.#key)) ?? '[null]',
      ) as Stored
      this.#release = release
      return (this.#found = new Map(found))
    } catch {
      return (this.#found = new Map())
    }
  }

  #write(): void {
    const stored: Stored = [this.#release, [...this.#read()]]
    try {
      if (this.#key) localStorage.setItem(this.#key, JSON.stringify(stored))
    } catch {
      // With storage blocked or full, the next visit tries again.
    }
  }
}
