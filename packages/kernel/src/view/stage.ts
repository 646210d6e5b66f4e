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
import { isNotFound, View } from '../controller/results.ts'
import { type CurrentRoute, describeRoute, type Match } from '../current-route.ts'
import type { Environment } from '../environment.ts'
import type { Guard } from '../navigation/guards.ts'
import { ErrorView } from './error-view.ts'
import { Flashes } from './flashes.ts'
import { ViewPane } from './view-pane.ts'

/** What the stage shows. */
export interface Page {
  match: Match
  /** Absent for the plain wrapper. */
  layout?: Component
  /** Another object gives a fresh view, and the same one keeps its state. Absent for an empty pane. */
  view?: View
}

/** How a page went in. */
export interface Arrival {
  /** Whether the outermost view stayed mounted. */
  kept: boolean
  /** The outermost pane that has a new view, if any has. */
  pane: HTMLElement | null
}

// Vue says where an error arose: in words when developing, else as a URL that ends in a code.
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
  readonly leaveGuards = new Set<Guard>()
  /** Always tells of the page that shows; and is a new object for each page, so that watchers fire. */
  readonly route = computed<CurrentRoute>(() => this.page.value && describeRoute(() => this.page.value.match))
  readonly #root: Element
  readonly #hasWrapper: boolean
  readonly #onCrash: (error: unknown) => void
  /** The stage that stays in the document until this one has a page. */
  #previous: Stage | undefined
  #mounted = false
  /** Present while a page is going in. */
  #entered: (() => void) | undefined

  /** `onCrash` hears of an error that broke off a patch, after which this Vue app cannot be trusted. */
  constructor(
    root: Element,
    previous: Stage | undefined,
    onCrash: (error: unknown) => void,
    environment?: Environment,
  ) {
    this.#hasWrapper = environment?.compat === 'elentrajs'
    this.#root = root
    this.#previous = previous
    this.#onCrash = onCrash
    this.vue = createApp({ render: () => this.#render(), errorCaptured: this.#layoutFailed.bind(this) })
  }

  get pane(): HTMLElement | null {
    return this.#root.querySelector('.view-pane')
  }

  /** Whether the error view shows. */
  get failed(): boolean {
    return this.page.value.view?.component === ErrorView
  }

  /** Resolves once the page, or the error view in its place, is in the document. */
  show(page: Page): Promise<Arrival & void> {
    this.#entered?.()
    this.flashes.turnPage()
    const stays = this.#mounted && page.view === this.page.value.view
    this.page.value = page
    return new Promise((resolve) => {
      const entered = (this.#entered = () => {
        this.#entered = undefined
        resolve({ kept: stays, pane: stays ? null : this.pane } as Arrival & void)
      })
      if (!this.#mounted) this.#mount()
      nextTick(() => {
        if (this.#entered !== entered) return
        if (stays) entered()
        else if (!this.pane && !isAsync(this.page.value.layout)) {
          console.warn('The layout has no <view-pane> and no <slot> at present, so the page does not show.')
          entered()
        }
      })
    })
  }

  /** The view of a failure, which is reported too. */
  errorView(error: unknown): View {
    if (!isNotFound(error)) this.report(error)
    return new View(ErrorView, { error })
  }

  /** Hands an error to Vue's `errorHandler`, which is where monitoring listens, else to the console. */
  report(error: unknown): void {
    const { errorHandler } = this.vue.config
    if (errorHandler) errorHandler(error, null, 'navigation')
    else console.error(error)
  }

  viewMounted(view: View | undefined): void {
    if (view === this.page.value.view) this.#entered?.()
  }

  viewFailed(view: View | undefined, error: unknown, info: string): false | undefined {
    if (!this.#isFatal(info) && !WHILE_PATCHING.test(info)) return undefined
    const page = this.page.value
    // One fault often brings on others, and the first is the one to show.
    if (view === page.view) this.page.value = { ...page, view: this.errorView(error) }
    else this.report(error)
    return false
  }

  unmount(): void {
    this.#previous?.unmount()
    this.#entered?.()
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

  #render(): VNode {
    const { layout } = this.page.value
    if (!layout) return this.#hasWrapper ? h('div', { class: 'ejs' }, h(ViewPane)) : h(ViewPane)
    const filled = h(layout, null, { default: () => h(ViewPane) })
    return isAsync(layout) ? h(Suspense, null, { default: () => filled }) : filled
  }

  /** An error in an event handler or a watcher leaves a page that still works, and maybe a form half filled in. */
  #isFatal(info: string): boolean {
    return WHILE_RENDERING.test(info) || (this.#entered !== undefined && WHILE_ENTERING.test(info))
  }

  #layoutFailed(error: unknown, _instance: ComponentPublicInstance | null, info: string): false | undefined {
    const { layout, match } = this.page.value
    if (WHILE_PATCHING.test(info)) this.#onCrash(error)
    else if (!this.#isFatal(info)) return undefined
    else if (layout) this.page.value = { match, view: this.errorView(error) }
    else this.report(error)
    return false
  }
}
