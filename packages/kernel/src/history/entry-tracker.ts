/** An entry of the browser's history. */
export interface Entry {
  /** The difference of two indexes is the distance for `history.go`. */
  index: number
  /** The app's URL there. */
  url: string
  /** Its key in the Navigation API, where the browser has that. */
  key?: string
}

/** What an app keeps in the state of an entry. */
interface Mark {
  /** The same for all entries of one app, also after a reload. */
  run: string
  index: number
}

// From this length on, a browser may drop the oldest entry for each new one.
const FULL_HISTORY = 50

function markIn(state: unknown): Mark | undefined {
  return (state as { loadway?: Mark } | null)?.loadway
}

/** How far the browser is from an entry, if it has the Navigation API and still has the entry. */
function distanceFrom({ key }: Entry): number | undefined {
  // With a key, `navigation` is the browser's, and no global of the page.
  const { navigation } = globalThis
  const known = key && navigation.entries().find((entry) => entry.key === key)
  return known ? navigation.currentEntry!.index - known.index : undefined
}

/**
 * Works out which entry the browser is at. The Navigation API tells exactly. Without it there are the app's marks,
 * and for entries that others made, the length of the history.
 */
export class EntryTracker {
  readonly #run = markIn(history.state)?.run ?? Math.random().toString(36).slice(2)
  #length = history.length
  /** The last of the entries that others added between two of the app's, and that have no mark. */
  #unmarked: Entry | undefined

  /** The entry at which the app starts. */
  first(url: string): Entry {
    return this.here(markIn(history.state)?.index ?? history.length - 1, url)
  }

  /** The present entry, whose index is known. */
  here(index: number, url: string): Entry {
    this.#length = history.length
    return { index, url, key: globalThis.navigation?.currentEntry?.key }
  }

  /** The present entry, which is not `last` if others have added some since. */
  beforePush(last: Entry, url: string): Entry {
    const added = history.length === this.#length ? 0 : Math.max(history.length - 1 - last.index, 0)
    const distance = distanceFrom(last) ?? (this.#mayBeAt(last) ? added : Math.max(added, 1))
    if (distance > 1) this.#unmarked = { index: last.index + distance - 1, url: last.url }
    return this.here(last.index + distance, url)
  }

  /** The entry that the browser has moved to, and whether it is one that the app has not seen. */
  afterMove(last: Entry, state: unknown, url: string): [Entry, isFresh: boolean] {
    const marked = markIn(state)?.index
    const distance = distanceFrom(last)
    const index =
      distance === undefined ? (marked ?? this.#guessIndex(last, state, url)) : last.index + distance
    // WebKit keeps the state of an entry through `location.replace`.
    const isFresh = index === last.index ? url !== last.url : marked === undefined
    return [this.here(index, url), isFresh]
  }

  markOf({ index }: Entry): Mark {
    return { run: this.#run, index }
  }

  /** Whether a state has the mark of this app; with `entry`, that very entry's. */
  isMarked(state: unknown, entry?: Entry): boolean {
    const mark = markIn(state)
    return mark?.run === this.#run && (!entry || mark.index === entry.index)
  }

  /** A name that no other entry of the tab has. */
  nameOf({ index }: Entry): string {
    return `${this.#run}:${index}`
  }

  /** With no entry ahead of `last` an added one shows in the length; else a lost mark is the only sign. */
  #mayBeAt(last: Entry): boolean {
    return this.isMarked(history.state) || last.index !== this.#length - 2
  }

  #guessIndex(last: Entry, state: unknown, url: string): number {
    if (history.length !== this.#length) return Math.max(history.length - 1, last.index + 1)
    if (url === last.url) return last.index
    const unmarked = this.#unmarked
    if (unmarked && (state !== null || url === unmarked.url)) return unmarked.index
    // Only a traversal finds a state; one that has lost its mark is most often reached by Back.
    if (state !== null) return last.index - 1
    // A new entry would be the last, so any other length means `location.replace`.
    const mayBeNew = history.length === last.index + 2 || history.length >= FULL_HISTORY
    return last.index + Number(mayBeNew)
  }
}
