import {
  type App,
  type Component,
  type ComponentOptions,
  type ComponentPublicInstance,
  computed,
  createApp,
  h,
  nextTick,
  shallowRef,
  Suspense,
  type VNode,
} from 'vue'
import { isNotFound, Redirect } from '../controller/results.ts'
import { type CurrentRoute, describeRoute } from '../current-route.ts'
import type { Environment } from '../config/environment.ts'
import { ErrorView } from './error-view.ts'
import { Flashes } from './flashes.ts'
import { LeaveGuards } from './leave-guards.ts'
import { nest, newKey, type Page, type PageView, viewsOf } from './page.ts'
import { ViewPane } from './view-pane.ts'

/** How a page went in. */
export interface Arrival {
  /** Whether the outermost view stayed mounted. */
  kept: boolean
  /** The outermost pane that has a new view, if any has. */
  pane: HTMLElement | null
}

// Vue says where an error arose: in words when developing, else as a URL that ends in a code.
const WHILE_SETTING_UP = /^setup|-0$/
const WHILE_RENDERING = /^(setup|render|async)|-(0|1|13)$/
const WHILE_ENTERING = /^(before)?(create|mount)|-b?[cm]$/i
const WHILE_PATCHING = /^(scheduler|component update)|-1[45]$/

function isAsync(layout: Component | undefined): boolean {
  return (layout as ComponentOptions | undefined)?.setup?.constructor.name === 'AsyncFunction'
}

/** One Vue app on a root element: it shows a page in its layout, or what went wrong with them. */
export class Stage {
  readonly vue: App
  readonly page = shallowRef<Page>({ match: { url: '', params: {} } })
  /** A stage is always made in the course of a navigation. */
  readonly pending = shallowRef(true)
  /** The form whose answer is awaited. */
  readonly submitting = shallowRef<HTMLFormElement>()
  readonly flashes = new Flashes()
  readonly leaveGuards = new LeaveGuards()
  /** Always tells of the page that shows; and is a new object for each page, so that watchers fire. */
  readonly route = computed<CurrentRoute>(() => this.page.value && describeRoute(() => this.page.value.match))
  /** Follows a redirect that a component threw. `isEntering` says that its page has only just gone in. */
  onRedirect: ((redirect: Redirect, isEntering: boolean) => void) | undefined
  readonly #root: Element
  readonly #isCompat: boolean
  readonly #onCrash: (error: unknown) => void
  /** The pane of each view that is in the document. */
  readonly #panes = new WeakMap<PageView, HTMLElement>()
  /** The keys of the last page that got all the way in. */
  #settledKeys: number[] = []
  /** The stage that stays in the document until this one has a page. */
  #previous: Stage | undefined
  /** The key of the last view that threw a redirect as it went in. */
  #redirectedKey: number | undefined
  #mounted = false
  /** Present while a page is going in. */
  #entered: ((arrival: Arrival) => void) | undefined

  /** `onCrash` hears of an error that broke off a patch, after which this Vue app cannot be trusted. */
  constructor(
    root: Element,
    previous: Stage | undefined,
    onCrash: (error: unknown) => void,
    environment?: Environment,
  ) {
    this.#root = root
    this.#previous = previous
    this.#onCrash = onCrash
    this.#isCompat = environment?.compat === 'elentrajs'
    this.vue = createApp({ render: () => this.#render(), errorCaptured: this.#errorCaptured.bind(this) })
  }

  /** The outermost pane. */
  get pane(): HTMLElement | null {
    return this.#root.querySelector('.view-pane')
  }

  /** The views of the page that shows, outermost first. Reactive. */
  get views(): PageView[] {
    return viewsOf(this.page.value.view)
  }

  /** Whether the error view shows in place of the whole page. */
  get failed(): boolean {
    return this.page.value.view?.component === ErrorView
  }

  /** Resolves once the page, or the error view in its place, is in the document. */
  show(page: Page): Promise<Arrival> {
    this.#finishEntering()
    this.flashes.turnPage()
    this.page.value = page
    return new Promise((resolve) => {
      this.#entered = resolve
      if (!this.#mounted) this.#mount()
      nextTick(() => {
        if (this.#entered !== resolve) return
        if (this.#hasArrived()) this.#finishEntering()
        else if (!this.pane && !isAsync(this.page.value.layout)) {
          console.warn('The layout has no <view-pane> and no <slot> at present, so the page does not show.')
          this.#finishEntering()
        }
      })
    })
  }

  /** The view of a failure, which is reported too. */
  errorView(error: unknown): PageView {
    if (!isNotFound(error)) this.report(error)
    return { component: ErrorView, props: { error }, key: newKey() }
  }

  /** Hands an error to Vue's `errorHandler`, which is where monitoring listens, else to the console. */
  report(error: unknown, instance: ComponentPublicInstance | null = null, info = 'navigation'): void {
    const { errorHandler } = this.vue.config
    if (errorHandler) errorHandler(error, instance, info)
    else console.error(error)
  }

  /** Whether a view has yet to reach the document. */
  awaits(view: PageView | undefined): boolean {
    return view !== undefined && !this.#panes.has(view)
  }

  /** Notes that a pane shows these views, or never will. */
  viewsArrived(views: PageView[], pane: HTMLElement): void {
    for (const view of views) this.#panes.set(view, pane)
    if (this.#entered && this.#hasArrived()) this.#finishEntering()
  }

  /** Puts the error view in place of a view that an error has broken. Tells whether the error was of that kind. */
  viewFailed(
    view: PageView,
    error: unknown,
    instance: ComponentPublicInstance | null,
    info: string,
  ): boolean {
    const isFatal = this.#isFatal(info, instance?.$.type === view.component) || WHILE_PATCHING.test(info)
    if (!isFatal) return false
    // What a view fails at after it has asked for another page is of no interest.
    if (view.key === this.#redirectedKey) return true
    const { views } = this
    const depth = views.findIndex(({ key }) => key === view.key)
    const showInstead = (...others: PageView[]): void =>
      void (this.page.value = { ...this.page.value, view: nest([...views.slice(0, depth), ...others]) })
    if (!(error instanceof Redirect)) {
      // One fault often brings on others, and the first is the one to show.
      if (depth < 0) this.report(error)
      else showInstead(this.errorView(error))
    } else if (depth >= 0) {
      this.#redirectedKey = view.key
      showInstead()
      this.onRedirect?.(error, true)
    }
    return true
  }

  unmount(): void {
    this.#previous?.unmount()
    this.#finishEntering()
    if (!this.#mounted) return
    this.#mounted = false
    try {
      this.vue.unmount()
    } catch (error) {
      console.error(error)
    }
    this.#root.replaceChildren()
    this.#root.removeAttribute('data-v-app')
  }

  #mount(): void {
    this.#previous?.unmount()
    this.#previous = undefined
    try {
      this.vue.mount(this.#root)
      this.#mounted = true
    } catch (error) {
      this.#onCrash(error)
    }
  }

  #hasArrived(): boolean {
    return !this.views.some((view) => this.awaits(view))
  }

  #finishEntering(): void {
    const entered = this.#entered
    if (!entered) return
    this.#entered = undefined
    const { views } = this
    const fresh = views.find(({ key }) => !this.#settledKeys.includes(key))
    const kept = fresh !== views[0]
    const pane = kept ? ((fresh && this.#panes.get(fresh)) ?? null) : this.pane
    if (kept && pane) pane.scrollTop = 0
    if (this.#hasArrived()) this.#settledKeys = views.map(({ key }) => key)
    entered({ kept, pane })
  }

  #render(): VNode {
    const { layout } = this.page.value
    if (!layout) return this.#isCompat ? h('div', { class: 'ejs' }, h(ViewPane)) : h(ViewPane)
    const filled = h(layout, null, { default: () => h(ViewPane) })
    return isAsync(layout) ? h(Suspense, null, { default: () => filled }) : filled
  }

  /**
   * An error in an event handler or a watcher leaves a page that still works, and maybe a form half filled in.
   * Vue 2 carries on after any error, so its apps give up only on a view or a layout that could not be set up itself.
   */
  #isFatal(info: string, isOwn: boolean): boolean {
    if (this.#isCompat) return isOwn && WHILE_SETTING_UP.test(info)
    return WHILE_RENDERING.test(info) || (this.#entered !== undefined && WHILE_ENTERING.test(info))
  }

  /** Takes what arose in the layout, and what no pane has dealt with. */
  #errorCaptured(error: unknown, instance: ComponentPublicInstance | null, info: string): false | undefined {
    const { layout, match } = this.page.value
    const isFatal = this.#isFatal(info, instance?.$.type === layout)
    if (error instanceof Redirect) this.onRedirect?.(error, this.#entered !== undefined)
    else if (WHILE_PATCHING.test(info)) this.#onCrash(error)
    else if (isFatal && layout) this.page.value = { match, view: this.errorView(error) }
    else if (isFatal) this.report(error)
    // Vue's development build would throw it again, and so skip the hooks of all other components.
    else if (this.#isCompat) this.report(error, instance, info)
    else return undefined
    return false
  }
}
