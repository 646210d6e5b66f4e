import type { ScrollPositions } from './scroll.ts'
import { appUrlOf, pageUrlOf, withoutFragment } from './url-parts.ts'

/** An entry of the browser's history. Indexes count from the entry at which the app first started. */
interface Entry {
  index: number
  url: string
  /** Its key in the Navigation API, where the browser has that. */
  key?: string
}

// Browsers keep about 50 entries.
const KEPT_POSITIONS = 100
const RETURN_TIMEOUT = 1000

/** Keeps the address bar and the browser's history in step with the page that shows. */
export class HashHistory {
  /** Settles once the browser is back from a refused move. */
  returning: Promise<void> | undefined
  #returned: (() => void) | undefined
  /** Where the browser is. It runs ahead of `#shown` after Back, Forward or a typed URL. */
  #at: Entry
  #shown: Entry
  readonly #positions = new Map<number, ScrollPositions>(history.state?.loadway?.positions)

  /** `onMove` hears of each move that the browser makes by itself. `signal` ends it all. */
  constructor(onMove: () => void, readScroll: () => ScrollPositions, signal: AbortSignal) {
    this.#at = this.#shown = this.#mark(history.state?.loadway?.index ?? 0)
    const { scrollRestoration } = history
    history.scrollRestoration = 'manual'
    signal.addEventListener('abort', () => {
      history.scrollRestoration = scrollRestoration
      this.#returned?.()
    })

    const follow = (): void => {
      if (!this.#readMove()) return
      // The user may have pressed Back again while the browser was on its way.
      const isBack = this.#returned && this.#at.index === this.#shown.index
      this.#returned?.()
      if (!isBack) onMove()
    }
    addEventListener('popstate', follow, { signal })
    addEventListener('hashchange', follow, { signal })
    const keepPositions = (): void => {
      this.saveScroll(readScroll())
      this.#mark(this.#at.index, [...this.#positions])
    }
    // On a reload, Chromium has already taken the entry's state by `pagehide`; some browsers fire nothing earlier.
    addEventListener('beforeunload', keepPositions, { signal })
    addEventListener('pagehide', keepPositions, { signal })
  }

  /** The app's URL in the address bar. */
  get url(): string {
    return appUrlOf(location.href)
  }

  /** Where the page was scrolled to when this entry was last left. */
  get savedScroll(): ScrollPositions | undefined {
    return this.#positions.get(this.#at.index)
  }

  /** Remembers where the page that shows is scrolled to. */
  saveScroll(positions: ScrollPositions): void {
    const { index, url } = this.#shown
    const wasReplaced = index === this.#at.index && url !== this.#at.url
    if (positions.length > 0 && !wasReplaced) this.#positions.set(index, positions)
  }

  /** Records that the page of `url` shows: in a new entry, or in the one that the browser is at. */
  commit(url: string, push: boolean): void {
    const oldURL = location.href
    let { index } = this.#at
    if (push) {
      // The page's own scripts may have replaced the state of the entry that is being left.
      if (!history.state?.loadway) this.#mark(index)
      history.pushState({ loadway: { index: ++index } }, '', pageUrlOf(url))
      this.#positions.delete(index)
      this.#positions.delete(index - KEPT_POSITIONS)
    } else if (url !== this.url) {
      history.replaceState(history.state, '', pageUrlOf(url))
      this.#positions.delete(index)
    }
    this.#at = this.#shown = this.#entry(index)
    const newURL = location.href
    // The history API fires no event, and code that was written for hash links listens for this one.
    if (newURL !== oldURL) dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL }))
  }

  /** Takes the browser back to the entry of the page that shows. */
  async restore(): Promise<void> {
    const { index, url } = this.#shown
    if (index !== this.#at.index) {
      await (this.returning = new Promise((resolve) => {
        const timer = setTimeout(() => this.#returned?.(), RETURN_TIMEOUT)
        this.#returned = () => {
          clearTimeout(timer)
          this.#returned = this.returning = undefined
          resolve()
        }
        history.go(index - this.#at.index)
      }))
    } else if (url !== this.#at.url) {
      this.commit(url, false)
    }
  }

  /** Notes where the browser is now, and tells whether that is news: one move fires two events. */
  #readMove(): boolean {
    const before = this.#at
    const marked: number | undefined = history.state?.loadway?.index
    const index = marked ?? before.index + this.#distanceFrom(before)
    const moved = index !== before.index || this.url !== before.url
    if (marked === undefined && moved) {
      this.#positions.delete(index)
      // A plain anchor has taken the route's place, and a reload would lose the page.
      if (this.url.startsWith('#') && this.url !== '#') {
        history.replaceState(history.state, '', pageUrlOf(withoutFragment(this.#shown.url) + this.url))
      }
    }
    this.#at = this.#mark(index)
    return moved
  }

  /** How far an unmarked entry is from a known one. Only the Navigation API tells `location.replace` from a push. */
  #distanceFrom({ key, url }: Entry): number {
    // With a key, `navigation` is the browser's, and no global of the page.
    const { navigation } = globalThis
    const known = key && navigation.entries().find((entry) => entry.key === key)
    return known ? navigation.currentEntry!.index - known.index : Number(url !== this.url)
  }

  /** Writes an index into the state of the current entry. */
  #mark(index: number, positions?: [number, ScrollPositions][]): Entry {
    if (positions || !history.state?.loadway) {
      history.replaceState({ ...history.state, loadway: { index, positions } }, '', location.href)
    }
    return this.#entry(index)
  }

  #entry(index: number): Entry {
    return { index, url: this.url, key: globalThis.navigation?.currentEntry?.key }
  }
}
