import type { History } from '../history/history.ts'
import type { Arrival } from '../view/stage.ts'
import { focusedBeside, focusPage, moveFocus, type Openers } from './focus.ts'
import { findAnchor, scrollWhenPossible, writeScroll } from './scroll.ts'
import { splitUrl } from './url-parts.ts'
import type { Visit } from './visit.ts'

/** What the placements of one app have in common. */
export interface Surroundings {
  root: Element
  history: History
  openers: Openers
}

/** Places scroll and focus for one visit. It is made before the page goes in, to see how things stood. */
export class Placement {
  readonly #visit: Visit
  readonly #fragment: string
  /** The URL of the page before; `undefined` for the first. */
  readonly #from: string | undefined
  readonly #around: Surroundings
  readonly #isWanted: () => boolean
  readonly #hadFocus = document.activeElement !== document.body
  /** What had focus, if it was in the app. */
  readonly #focused: Element | null

  /** `isWanted` tells whether the visit is still the latest. */
  constructor(visit: Visit, from: string | undefined, around: Surroundings, isWanted: () => boolean) {
    this.#visit = visit
    this.#fragment = splitUrl(visit.url)[2]
    this.#from = from
    this.#around = around
    this.#isWanted = isWanted
    const focused = focusedBeside(around.root)
    this.#focused = around.root.contains(focused) ? focused : null
  }

  /** After a move to another part of the page that shows. */
  withinPage(pane: HTMLElement | null): void {
    if (this.#visit.keepsView || this.#restoreScroll(pane)) return
    if (!this.#scrollToAnchor(true) && /^#(top)?$/i.test(this.#fragment)) writeScroll(pane, [])
  }

  /** After a page has gone into `pane`, the outermost. */
  onNewPage(pane: HTMLElement | null, { kept, pane: renewed }: Arrival): void {
    const { mode, keepsView } = this.#visit
    const isFirst = this.#from === undefined
    const { history, openers } = this.#around
    const ownsUrl = history.kind !== 'memory'
    // A library's dialog hands focus back to where it found it, which is the pane that it has now left empty.
    const isInEmptyPane = focusedBeside(this.#around.root)?.matches('.view-pane:empty')
    const lostFocus = !isFirst && (document.activeElement === document.body || Boolean(isInEmptyPane))
    const isNewPlace = !isFirst && (mode === 'push' || mode === 'follow')
    const takesFocus = lostFocus || (isNewPlace && (this.#focused !== null || ownsUrl))
    if (renewed) openers.add(kept ? this.#focused : null)
    if (renewed && takesFocus) focusPage(renewed)
    else if (pane && lostFocus && this.#hadFocus && !keepsView && !openers.refocus(pane)) focusPage(pane)

    if ((kept && keepsView) || this.#restoreScroll(pane)) return
    // The first page leaves alone what the user has already scrolled of the page around it.
    if (ownsUrl && !isFirst && !kept) writeScroll(pane, [])
    const fragment = this.#fragment
    if (!fragment || (kept && fragment === splitUrl(this.#from ?? '')[2])) return
    scrollWhenPossible(pane, () => this.#scrollToAnchor(takesFocus), this.#isWanted)
  }

  #scrollToAnchor(takesFocus: boolean): boolean {
    const anchor = findAnchor(this.#fragment, this.#around.root)
    anchor?.scrollIntoView()
    if (anchor && takesFocus) moveFocus(anchor)
    return Boolean(anchor)
  }

  #restoreScroll(pane: HTMLElement | null): boolean {
    const { mode } = this.#visit
    const saved = (mode === 'follow' || mode === 'reload') && this.#around.history.savedScroll
    if (saved) scrollWhenPossible(pane, () => writeScroll(pane, saved), this.#isWanted)
    return Boolean(saved)
  }
}
