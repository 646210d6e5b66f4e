import type { ScrollPositions } from '../navigation/scroll.ts'

/** Where an app keeps its URL: after the `#`, in the path, or off the address bar. */
export type HistoryKind = 'hash' | 'path' | 'memory'

/** Translates between an app's URLs, such as `/blog?page=2`, and the browser's addresses. */
export interface Addresses {
  /** The app's URL in the address bar. With no path, it stands for the entry point's page. */
  current(): string
  /** The absolute address of one of the app's URLs. It is always on this page's origin. */
  addressOf(url: string): string
  /** What to write in an `href` for one of the app's URLs. */
  hrefOf(url: string): string
  /** The app's URL that an `href` or `action` leads to, or `undefined` if it is the server's to answer. */
  urlIn(reference: string, method?: string): string | undefined
  /** Whether the app answers for the address bar, at an entry with this state that it did not make. */
  adopts(state: unknown): boolean
}

/** Keeps an app's place in step with the page that shows. */
export interface History {
  readonly kind: HistoryKind
  readonly addresses: Addresses
  /** The app's URL at the present entry. After Back or Forward, it runs ahead of the page that shows. */
  readonly url: string
  /** Whether no app has been at the present entry before. */
  readonly isNew: boolean
  /** Settles once the browser is back from a refused move. */
  readonly returning?: Promise<void>
  /** Where the page was scrolled to when this entry was last left. */
  readonly savedScroll?: ScrollPositions
  /** Records that the page of `url` shows: in a new entry, or in the present one. */
  commit(url: string, push: boolean): void
  /** Goes back to the entry of the page that shows. */
  restore(): Promise<void>
}

/** What a history needs of its app. */
export interface HistoryDelegate {
  /** The browser has moved by itself: Back, Forward or a typed URL. */
  moved(): void
  /** Whether the app still has its place on the page. */
  isPresent(): boolean
  /** The element that the page shows in, once there is one. */
  pane(): Element | null | undefined
  hasRoute(url: string, method: string): boolean
}
