import type { ScrollPositions } from '../navigation/scroll.ts'

const STORAGE_KEY = 'loadway:scroll'
// Browsers keep 50 or 100 entries.
const KEPT_POSITIONS = 100

/**
 * The scroll positions of history entries, which outlive the document. They are not in the entries' state, since
 * WebKit drops a change of that which is made while the page is being left.
 */
export class ScrollMemory {
  readonly #positions = new Map<string, ScrollPositions>(readStored())

  get(entry: string): ScrollPositions | undefined {
    return this.#positions.get(entry)
  }

  /** Without `positions`, it forgets the entry. */
  set(entry: string, positions?: ScrollPositions): void {
    this.#positions.delete(entry)
    if (positions) this.#positions.set(entry, positions)
    if (this.#positions.size > KEPT_POSITIONS) this.#positions.delete(this.#positions.keys().next().value!)
  }

  /** Keeps the positions for the next document of this tab. */
  store(): void {
    // Other pages of the tab may have stored theirs while this one was in the back/forward cache.
    const all = [...new Map([...readStored(), ...this.#positions])].slice(-KEPT_POSITIONS)
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(all))
    } catch {
      // Without storage, the next document starts at the top.
    }
  }
}

function readStored(): [string, ScrollPositions][] {
  try {
    return [...new Map<string, ScrollPositions>(JSON.parse(sessionStorage.getItem(STORAGE_KEY)!))]
  } catch {
    return []
  }
}
