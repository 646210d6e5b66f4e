import { readScroll, type ScrollPositions, writeScroll } from '../navigation/scroll.ts'
import { withoutFragment } from '../navigation/url-parts.ts'
import { AddressWriter } from './address-writer.ts'
import { type Entry, EntryTracker } from './entry-tracker.ts'
import type { Addresses, History, HistoryDelegate } from './history.ts'
import { pageAddress } from './page-address.ts'
import { preventRestores } from './page-swappers.ts'
import { ScrollMemory } from './scroll-memory.ts'

// A move beyond either end of the history fires no event.
const RETURN_TIMEOUT = 3000

/** Keeps the address bar and the browser's history in step with the page that shows. */
export class BrowserHistory implements History {
  readonly kind: 'hash' | 'path'
  readonly addresses: Addresses
  readonly isNew = !history.state?.loadway
  returning: Promise<void> | undefined
  /** Present while the browser is carrying out a `history.go` of the app's. */
  #arrived: ((hasMoved: boolean) => void) | undefined
  /** Where the browser is. It runs ahead of `#shown` after Back, Forward or a typed URL. */
  #at: Entry
  #shown: Entry
  /** The address of the page that shows, up to the `#`. */
  #shownPage = pageAddress()
  /** The app's URL that the writer was last given. */
  #written = ''
  /** The positions at the last scroll event, which comes a frame after the scrolling. */
  #scrolled: ScrollPositions = []
  readonly #entries = new EntryTracker()
  readonly #scroll = new ScrollMemory()
  readonly #writer = new AddressWriter((oldAddress) => this.#onWritten(oldAddress))
  readonly #delegate: HistoryDelegate

  /** `signal` ends it all. */
  constructor(kind: 'hash' | 'path', addresses: Addresses, delegate: HistoryDelegate, signal: AbortSignal) {
    this.kind = kind
    this.addresses = addresses
    this.#delegate = delegate
    this.#at = this.#shown = this.#entries.first(this.url)
    this.#mark()

    const { scrollRestoration } = history
    history.scrollRestoration = 'manual'
    signal.addEventListener('abort', () => {
      history.scrollRestoration = scrollRestoration
      this.#scroll.store()
      this.#writer.cancel()
      this.#arrived?.(false)
    })

    // Another listener may have replaced the entry's state by now, but not the event's.
    addEventListener('popstate', (event) => this.#follow(event.state, true), { signal })
    addEventListener('hashchange', () => this.#writer.waiting || this.#follow(history.state), { signal })
    addEventListener('pageshow', (event) => event.persisted && this.#resume(), { signal })
    addEventListener('pagehide', () => (this.#saveScroll(), this.#scroll.store()), { signal })
    addEventListener('scroll', () => (this.#scrolled = readScroll(delegate.pane())), {
      signal,
      capture: true,
    })
    preventRestores(() => delegate.isPresent() && this.#owns(history.state), signal)
  }

  get url(): string {
    return this.#writer.waiting ? this.#written : this.addresses.current()
  }

  get savedScroll(): ScrollPositions | undefined {
    return this.#scroll.get(this.#entries.nameOf(this.#at))
  }

  commit(url: string, push: boolean): void {
    this.#saveScroll()
    const isNewPlace = push || url !== this.url
    // Changes that wait for the browser share one new entry.
    if (push && !this.#writer.waiting?.push) {
      // The page's own scripts may have replaced the state of the entry that is being left, or added entries.
      this.#at = this.#entries.beforePush(this.#at, this.url)
      this.#mark()
      this.#at = { ...this.#at, index: this.#at.index + 1 }
    }
    if (isNewPlace) this.#scroll.set(this.#entries.nameOf(this.#at))
    this.#at = this.#shown = { ...this.#at, url }
    const address = this.addresses.addressOf(url)
    // Under paths, an address with a hash route has the right URL and is yet to be rewritten.
    if (isNewPlace || (location.hash.startsWith('#/') && address !== pageAddress() + location.hash)) {
      this.#write(url, push, address)
    } else {
      this.#mark()
      this.#shownPage = pageAddress()
    }
  }

  async restore(): Promise<void> {
    if (this.#at.index === this.#shown.index) return this.#takeOverEntry()
    await (this.returning = this.#return().finally(() => (this.returning = undefined)))
  }

  /** The index of an entry that the app did not make is a guess, so each step is checked and the next corrects it. */
  async #return(): Promise<void> {
    let direction = 0
    let turns = 0
    while (this.#at.index !== this.#shown.index) {
      const distance = this.#shown.index - this.#at.index
      // To pass the entry in both directions means that `location.replace` has taken its place.
      if (Math.sign(distance) !== direction && ++turns > 2) break
      direction = Math.sign(distance)
      if (!(await this.#go(distance))) break
    }
    this.#takeOverEntry()
  }

  #go(distance: number): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.#arrived?.(false), RETURN_TIMEOUT)
      this.#arrived = (hasMoved) => {
        clearTimeout(timer)
        this.#arrived = undefined
        resolve(hasMoved)
      }
      history.go(distance)
    })
  }

  /** Makes the present entry that of the page that shows. */
  #takeOverEntry(): void {
    const { index, url } = this.#shown
    const isRight = index === this.#at.index && url === this.#at.url
    this.#at = this.#shown = { ...this.#at, index, url }
    if (!isRight) this.#write(url, false)
  }

  /** Whether the browser is at an entry of the app's, rather than at one of another page. */
  #owns(state: unknown): boolean {
    return this.#entries.isMarked(state) || pageAddress() === this.#shownPage || this.addresses.adopts(state)
  }

  /** Notes where the browser is now, and reports it if that is news: one move fires two events. */
  #follow(state: unknown, isPopState = false): void {
    const wasBehind = this.#writer.waiting !== undefined
    this.#writer.cancel()
    if (!this.#arrived && !this.#owns(state)) return
    if (!this.#delegate.isPresent()) return this.#delegate.moved()
    const before = this.#at
    const [entry, isFresh] = this.#entries.afterMove(before, state, this.url)
    this.#at = entry
    if (isFresh) {
      this.#scroll.set(this.#entries.nameOf(entry))
      // Firefox has jumped to an anchor already. The visit does so again, once it has saved where the page was.
      if (document.querySelector(':target')) writeScroll(this.#delegate.pane(), this.#scrolled)
      // A plain anchor has taken the route's place, and a reload would lose the page.
      if (/^#./.test(entry.url)) {
        this.#at = { ...entry, url: withoutFragment(this.#shown.url) + entry.url }
        this.#write(this.#at.url, false)
      }
    }
    this.#mark()
    const hasMoved = wasBehind || entry.index !== before.index || entry.url !== before.url
    if (this.#arrived && (hasMoved || isPopState)) this.#arrived(true)
    else if (hasMoved) this.#delegate.moved()
  }

  /** The document is back from the back/forward cache, perhaps at another of its entries. */
  #resume(): void {
    // When `location.replace` has taken the entry that it was at, Firefox leaves it that entry's address.
    const [entry] = this.#entries.afterMove(this.#at, history.state, this.url)
    if (entry.url === this.#at.url && entry.index === this.#shown.index) {
      this.#at = entry
      this.#takeOverEntry()
    }
    this.#follow(history.state)
    const saved = this.savedScroll
    // With `scrollRestoration` set to manual, WebKit brings the document back at the top.
    if (saved && this.#at.index === this.#shown.index) writeScroll(this.#delegate.pane(), saved)
  }

  #saveScroll(): void {
    const { index, url } = this.#shown
    const positions = readScroll(this.#delegate.pane())
    const wasReplaced = index === this.#at.index && url !== this.#at.url
    if (positions.length > 0 && !wasReplaced) this.#scroll.set(this.#entries.nameOf(this.#shown), positions)
  }

  /** Writes the index of the present entry into its state, unless it is there. */
  #mark(): void {
    if (this.#writer.waiting || this.#entries.isMarked(history.state, this.#at)) return
    this.#write(this.url, false, location.href)
  }

  #write(url: string, push: boolean, address = this.addresses.addressOf(url)): void {
    this.#written = url
    this.#writer.write({ address, push, mark: this.#entries.markOf(this.#at) })
  }

  #onWritten(oldURL: string): void {
    // The browser may have spelled the URL in another way.
    const isShown = this.#shown === this.#at
    this.#at = this.#entries.here(this.#at.index, this.url)
    if (isShown) {
      this.#shown = this.#at
      this.#shownPage = pageAddress()
    }
    const newURL = location.href
    // The history API fires no event, and code that was written for hash links listens for this one.
    if (isShown && this.kind === 'hash' && newURL !== oldURL) {
      dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL }))
    }
  }
}
