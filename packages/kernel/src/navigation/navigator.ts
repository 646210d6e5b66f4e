import { nextTick } from 'vue'
import { type Answer, Kernel } from '../kernel.ts'
import type { RunningApplication } from '../running-application.ts'
import { focusPage, moveFocus } from './focus.ts'
import { HashHistory } from './hash-history.ts'
import { observeLinks } from './links.ts'
import { startProgressBar } from './progress-bar.ts'
import { findAnchor, readScroll, scrollWhenPossible, writeScroll } from './scroll.ts'
import { splitUrl, withoutFragment } from './url-parts.ts'
import type { Visit } from './visit.ts'

/** Runs visits, of which the last always wins, and puts each page in: address, title, view, scroll and focus. */
export class Navigator {
  /** Resolves once no visit is under way. */
  settled: Promise<void> = Promise.resolve()
  /** Present while a visit is under way. */
  #settle: (() => void) | undefined
  #latest: AbortController | undefined
  /** The visit that the address stands for. */
  #shown: Visit | undefined
  /** The document's own title, while a route's stands in its place. */
  #ownTitle: string | undefined
  readonly #app: RunningApplication
  readonly #kernel: Kernel
  /** Absent for an app that keeps off the URL. */
  readonly #history: HashHistory | undefined
  readonly #lifetime: AbortSignal

  constructor(app: RunningApplication, ownsUrl: boolean, lifetime: AbortSignal) {
    const kernel = new Kernel(app)
    this.#app = app
    this.#kernel = kernel
    this.#lifetime = lifetime
    if (ownsUrl)
      this.#history = new HashHistory(
        () => this.revisit('follow'),
        () => readScroll(app.stage?.pane),
        lifetime,
      )
    observeLinks(
      app.root,
      ownsUrl,
      { url: () => this.#url, visit: (visit) => this.visit(visit), prefetch: (url) => kernel.prefetch(url) },
      lifetime,
    )
    lifetime.addEventListener('abort', () => {
      if (this.#settle) this.#latest?.abort()
      this.#settle?.()
      this.#setTitle(undefined)
    })
  }

  get #url(): string {
    return this.#history?.url ?? this.#shown?.url ?? ''
  }

  /** Visits the URL that the app is at. */
  revisit(mode: Visit['mode']): Promise<void> {
    return this.visit({ url: this.#url, mode })
  }

  /** Resolves when this visit, or one that overtook it, has come to its end. */
  visit(visit: Visit): Promise<void> {
    if (this.#lifetime.aborted) return this.settled
    const overtaken = this.#settle && this.#latest
    const { signal } = (this.#latest = new AbortController())
    if (overtaken) overtaken.abort()
    else this.#begin()
    this.#run(visit, signal)
      .catch((error) => signal.aborted || this.#giveUp(error))
      .then(() => signal.aborted || this.#settle?.())
    return this.settled
  }

  /** For a failure that no view can show, such as that of Vue itself to load. */
  #giveUp(error: unknown): void {
    console.error(error)
    if (this.#app.stage) return
    const notice = document.createElement('p')
    notice.dataset.loadwayError = 'error'
    notice.textContent = `This page could not be shown. Reload it to try again. ${error}`
    this.#app.root.replaceChildren(notice)
  }

  #begin(): void {
    const app = this.#app
    const stopProgressBar = startProgressBar(app.root)
    if (app.stage) app.stage.pending.value = true
    this.settled = new Promise((resolve) => {
      this.#settle = () => {
        this.#settle = undefined
        stopProgressBar()
        if (app.stage) app.stage.pending.value = false
        resolve(app.stage && nextTick())
      }
    })
  }

  async #run(visit: Visit, signal: AbortSignal): Promise<void> {
    const history = this.#history
    if (history?.returning) {
      await history.returning
      signal.throwIfAborted()
      if (visit.mode === 'reload') visit = { ...visit, url: history.url }
    }
    if (this.#staysOnPage(visit)) return this.#moveWithinPage(visit, signal)

    const [last, outcome] = await this.#kernel.handle(visit, signal)
    signal.throwIfAborted()
    if (typeof outcome === 'string') return location[visit.mode === 'push' ? 'assign' : 'replace'](outcome)
    // Like a server's 204, an action that answers a form with nothing changes nothing.
    if (!outcome || (last.submission && !outcome.view)) return history?.restore()
    await this.#show(last, outcome, signal)
  }

  /** Whether a visit only moves to another part of the page that shows. */
  #staysOnPage({ url, mode, submission }: Visit): boolean {
    const shown = this.#shown
    if (!shown || submission || mode === 'reload' || withoutFragment(url) !== withoutFragment(shown.url))
      return false
    // The answer to a form may stand at the form's own address, one entry further on.
    return mode === 'follow' ? !shown.submission || url !== shown.url : url.includes('#')
  }

  #moveWithinPage(visit: Visit, signal: AbortSignal): void {
    const { page, pane } = this.#app.stage
    const { match } = page.value
    const fragment = splitUrl(visit.url)[2]
    this.#commit({ ...visit, submission: this.#shown?.submission }, visit.url)
    page.value = { ...page.value, match: { ...match, url: withoutFragment(match.url) + fragment } }
    if (this.#restoreScroll(visit, signal)) return
    if (!scrollToAnchor(fragment, true) && /^#(top)?$/i.test(fragment)) writeScroll(pane, [])
  }

  async #show(
    visit: Visit,
    { match, view, layout, title, effects = [] }: Answer,
    signal: AbortSignal,
  ): Promise<void> {
    const app = this.#app
    const { stage } = app
    const isFirst = !this.#shown
    const hadFocus = app.root.contains(document.activeElement)
    // Back and reload ask by GET, so the address must be one that answers to it.
    const keepsAddress = visit.submission && app.router.resolve(visit.url) instanceof Error
    this.#commit(visit, keepsAddress ? (this.#shown?.url ?? '') : visit.url)
    app.carryLocale(match.params._locale)
    for (const effect of effects) if (typeof effect === 'function') effect()

    const shown = stage.page.value
    if (!view && shown.view && !stage.failed) return stage.show({ ...shown, match })
    if (this.#history) this.#setTitle(title)
    await stage.show({ match, view, layout })
    signal.throwIfAborted()

    const { pane } = stage
    const lostFocus = !isFirst && document.activeElement === document.body
    const isNewPlace = !isFirst && (visit.mode === 'push' || visit.mode === 'follow')
    const takesFocus = lostFocus || (isNewPlace && (hadFocus || this.#history !== undefined))
    if (pane && takesFocus) focusPage(pane)
    if (this.#restoreScroll(visit, signal)) return
    // The first page leaves alone what the user has already scrolled of the page around it.
    if (this.#history && !isFirst) writeScroll(pane, [])
    const fragment = splitUrl(visit.url)[2]
    if (fragment)
      scrollWhenPossible(
        pane,
        () => scrollToAnchor(fragment, takesFocus),
        () => this.#isLatest(signal),
      )
  }

  #commit(visit: Visit, url: string): void {
    const history = this.#history
    history?.saveScroll(readScroll(this.#app.stage.pane))
    history?.commit(url, visit.mode === 'push' && visit.url !== history.url)
    this.#shown = { ...visit, url }
  }

  #restoreScroll({ mode }: Visit, signal: AbortSignal): boolean {
    const { pane } = this.#app.stage
    const saved = (mode === 'follow' || mode === 'reload') && this.#history?.savedScroll
    if (saved)
      scrollWhenPossible(
        pane,
        () => writeScroll(pane, saved),
        () => this.#isLatest(signal),
      )
    return Boolean(saved)
  }

  #isLatest(signal: AbortSignal): boolean {
    return signal === this.#latest?.signal && !this.#lifetime.aborted
  }

  #setTitle(title: unknown): void {
    const text = title ?? this.#ownTitle
    this.#ownTitle = title == null ? undefined : (this.#ownTitle ?? document.title)
    if (text != null) document.title = String(text)
  }
}

function scrollToAnchor(fragment: string, takesFocus: boolean): boolean {
  const anchor = findAnchor(fragment)
  anchor?.scrollIntoView()
  if (anchor && takesFocus) moveFocus(anchor)
  return Boolean(anchor)
}
