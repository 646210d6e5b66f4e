import { nextTick } from 'vue'
import type { History } from '../history/history.ts'
import { type Answer, Kernel } from '../kernel.ts'
import type { RunningApplication } from '../app/running-application.ts'
import { DocumentTitle } from './document-title.ts'
import { Openers } from './focus.ts'
import { observeLinks } from './links.ts'
import { markBusy, repeatsForm } from './pending-form.ts'
import { Placement } from './placement.ts'
import { startProgressBar } from './progress-bar.ts'
import { Reloader } from './reloader.ts'
import { splitUrl, withoutFragment } from './url-parts.ts'
import type { Visit } from './visit.ts'

/** Runs visits, of which the last always wins, and puts each page in: address, title, view, scroll and focus. */
export class Navigator {
  /** Resolves once no visit is under way. */
  settled: Promise<void> = Promise.resolve()
  /** Present while a visit is under way. */
  #settle: (() => void) | undefined
  #latest: AbortController | undefined
  /** The visit under way; once it has failed, its last step. */
  #pending: Visit | undefined
  #unmarkForm: (() => void) | undefined
  /** The visit that the address stands for. */
  #shown: Pick<Visit, 'url' | 'submission'> | undefined
  readonly #title = new DocumentTitle()
  readonly #openers = new Openers()
  readonly #app: RunningApplication
  readonly #kernel: Kernel
  readonly #history: History
  readonly #reloader: Reloader
  readonly #lifetime: AbortSignal

  constructor(app: RunningApplication, lifetime: AbortSignal) {
    const { root, history, loader } = app
    const kernel = new Kernel(app)
    this.#app = app
    this.#kernel = kernel
    this.#history = history
    this.#lifetime = lifetime
    this.#reloader = new Reloader(
      loader,
      history,
      { visit: () => this.#pending, isGuarded: () => app.stage?.leaveGuards.size > 0 },
      lifetime,
    )
    observeLinks(
      root,
      history,
      {
        isPresent: () => app.isPresent,
        visit: (visit) => this.visit(visit),
        prefetch: (url) => kernel.prefetch(url),
      },
      lifetime,
    )
    lifetime.addEventListener('abort', () => {
      if (this.#settle) this.#latest?.abort()
      this.#settle?.()
      this.#title.release()
    })
  }

  /** The URL in the history entry of the page that shows. */
  get shownUrl(): string {
    return this.#shown?.url ?? ''
  }

  /** Shows the first page: that of `url`, else that of the address, else that of the entry point. */
  open(url?: string): Promise<void> {
    if (url) return this.visit({ url: url.replace(/^#/, ''), mode: 'replace' })
    const history = this.#history
    // The base is the address both of the route `/` and of a page that has just been opened.
    const isAtBase = history.kind === 'path' && history.isNew && !location.hash.startsWith('#/')
    const isEntryPoint = isAtBase && this.#app.root.hasAttribute('data-route')
    return this.visit({ url: history.url.replace(isEntryPoint ? /^\/(?=[?#]|$)/ : /^/, ''), mode: 'follow' })
  }

  /** Visits the URL that the app is at. */
  revisit(mode: Visit['mode']): Promise<void> {
    return this.visit({ url: this.#history.url, mode })
  }

  /** Starts again from the address, if the visit under way came from it. A script has changed it without an event. */
  followAddress(): void {
    const mode = this.#pending?.mode
    if (mode === 'follow' || mode === 'reload') this.revisit(mode)
  }

  /** Resolves when this visit, or one that overtook it, has come to its end. */
  visit(visit: Visit): Promise<void> {
    // It would otherwise go on changing the address of a page that is no longer its own.
    if (this.#history.kind !== 'memory' && !this.#app.isPresent) this.#app.destroy()
    if (this.#lifetime.aborted || repeatsForm(visit, this.#pending)) return this.settled
    const overtaken = this.#settle && this.#latest
    const { signal } = (this.#latest = new AbortController())
    this.#setPending(visit)
    if (overtaken) overtaken.abort()
    else this.#begin()
    this.#run(visit, signal)
      .catch((error) => (signal.aborted ? undefined : this.#giveUp(error, signal)))
      .then(() => signal.aborted || this.#settle?.())
    return this.settled
  }

  #setPending(visit: Visit | undefined): void {
    const { stage } = this.#app
    this.#pending = visit
    this.#unmarkForm?.()
    this.#unmarkForm = visit?.form && markBusy(visit.form)
    if (stage) stage.submitting.value = visit?.form
  }

  /** For a failure that no view can show, such as that of Vue itself to load. */
  async #giveUp(error: unknown, signal: AbortSignal): Promise<void> {
    console.error(error)
    await this.#reloader.recover(error, signal)
    if (this.#app.stage || signal.aborted) return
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
        this.#setPending(undefined)
        stopProgressBar()
        if (app.stage) app.stage.pending.value = false
        resolve(app.stage && nextTick())
      }
    })
  }

  async #run(visit: Visit, signal: AbortSignal): Promise<void> {
    const history = this.#history
    if (history.returning) {
      await history.returning
      signal.throwIfAborted()
      if (visit.mode === 'reload') visit = { ...visit, url: history.url }
    }
    if (this.#staysOnPage(visit)) return this.#moveWithinPage(visit, signal)

    const handled = this.#kernel.handle(visit, signal)
    const [last, outcome] = await (visit.submission ? this.#reloader.holdDuring(handled) : handled)
    signal.throwIfAborted()
    if (typeof outcome === 'string') return location[visit.mode === 'push' ? 'assign' : 'replace'](outcome)
    if (!outcome) return history.restore()
    // Like a server's 204, an action that answers a form with nothing changes nothing.
    if (last.submission && !outcome.view) {
      this.#app.stage.flashes.reveal()
      return history.restore()
    }
    if ('failure' in outcome) {
      // A form that has been answered with a redirect is done with, and the page to load afresh is the next one.
      this.#pending = { ...last, form: visit.form }
      await this.#reloader.recover(outcome.failure, signal)
      signal.throwIfAborted()
    }
    await this.#show(last, this.#urlToKeep(visit, last, outcome), outcome, signal)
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
    const placement = this.#placement(visit, signal)
    this.#commit({ ...visit, submission: this.#shown?.submission }, visit.url)
    page.value = {
      ...page.value,
      match: { ...match, url: withoutFragment(match.url) + splitUrl(visit.url)[2] },
    }
    placement.withinPage(pane)
  }

  /** The URL for the history entry of an answer. `last` is the step that redirects have led `visit` to. */
  #urlToKeep(visit: Visit, last: Visit, { match }: Answer): string {
    const { router, environment } = this.#app
    const history = this.#history
    // Back and reload ask by GET, so the address must be one that answers to it.
    if (last.submission && router.resolve(last.url) instanceof Error) return this.shownUrl
    if (!last.url.startsWith('/') && match.route) {
      const isHashWanted = environment.compat && !last.url && this.#app.root.hasAttribute('data-route')
      if (history.kind === 'path' ? history.url.startsWith('/') : isHashWanted) return match.url
    }
    // A guard or an action may have cleaned the address, and what it took out is not to come back.
    const followsAddress = (visit.mode === 'follow' || visit.mode === 'reload') && last.url === visit.url
    return followsAddress ? history.url : last.url
  }

  async #show(visit: Visit, url: string, answer: Answer, signal: AbortSignal): Promise<void> {
    const { match, view, layout, title, effects = [] } = answer
    const app = this.#app
    const { stage } = app
    const placement = this.#placement(visit, signal)
    this.#commit(visit, url)
    app.carryLocale(match.params._locale)
    for (const effect of effects) if (typeof effect === 'function') effect()

    const shown = stage.page.value
    if (!view && shown.view && !stage.failed) return void (await stage.show({ ...shown, match }))
    if (this.#history.kind !== 'memory') this.#title.set(title)
    const arrival = await stage.show({ match, view, layout })
    signal.throwIfAborted()
    placement.onNewPage(stage.pane, arrival)
  }

  #commit({ mode, url: asked, submission }: Visit, url: string): void {
    this.#history.commit(url, mode === 'push' && asked !== this.#history.url)
    this.#shown = { url, submission }
  }

  #placement(visit: Visit, signal: AbortSignal): Placement {
    const isLatest = (): boolean => signal === this.#latest?.signal && !this.#lifetime.aborted
    const around = { root: this.#app.root, history: this.#history, openers: this.#openers }
    return new Placement(visit, this.#shown?.url, around, isLatest)
  }
}
