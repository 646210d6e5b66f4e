import type { HistoryKind } from '../history/history.ts'
import { SWAP_EVENTS } from '../history/page-swappers.ts'

/** Marks an app's root element. Its value is the kind of its history. */
export const ROOT_ATTRIBUTE = 'data-loadway-app'

// A copy of the element, as in Turbo's snapshots, has the attribute but not this. Copies of Loadway share the symbol.
const APP = Symbol.for('loadway.app')
const BOOT_EVENT = 'loadway:boot'

/** What lives on a root element. */
interface Tenant {
  loader: object
  destroy(): void
}

/** The app that runs on an element, if one does. */
export function appOn<App extends Tenant>(root: Element): App | undefined {
  return Reflect.get(root, APP)
}

/** Whether a running app in the document has the address bar. */
export function isUrlTaken(): boolean {
  return [...document.querySelectorAll(`[${ROOT_ATTRIBUTE}]:not([${ROOT_ATTRIBUTE}=memory])`)].some(appOn)
}

/** Ends the apps whose elements are gone, and whose place an app on `root` is about to take. */
export function announceBoot(root: Element, loader: object): void {
  document.dispatchEvent(new CustomEvent(BOOT_EVENT, { detail: { root, loader } }))
}

/**
 * Ties an app to its element, and ends the app once the page has swapped the element out. Merely leaving the
 * document is not enough, since pages also take elements out to put them back, as tabs and dialogs do.
 */
export class RootElement {
  readonly #element: Element
  readonly #app: Tenant
  readonly #wasConnected: boolean

  constructor(element: Element, kind: HistoryKind, app: Tenant, signal: AbortSignal) {
    this.#element = element
    this.#app = app
    this.#wasConnected = element.isConnected
    Reflect.set(element, APP, app)
    element.setAttribute(ROOT_ATTRIBUTE, kind)
    signal.addEventListener('abort', () => {
      Reflect.deleteProperty(element, APP)
      element.removeAttribute(ROOT_ATTRIBUTE)
    })

    const onBoot = (event: Event): void => {
      const { root, loader } = (event as CustomEvent).detail
      if (kind !== 'memory' || root.id === element.id || loader === app.loader) this.endIfGone()
    }
    document.addEventListener(BOOT_EVENT, onBoot, { signal })
    for (const type of SWAP_EVENTS) document.addEventListener(type, () => this.endIfGone(), { signal })
  }

  /** Whether the element has left the document, or a morph has turned it back into what the server sent. */
  get isGone(): boolean {
    return (this.#wasConnected && !this.#element.isConnected) || !this.#element.hasAttribute(ROOT_ATTRIBUTE)
  }

  endIfGone(): void {
    if (this.isGone) this.#app.destroy()
  }
}
