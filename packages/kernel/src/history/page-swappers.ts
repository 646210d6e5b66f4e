// Turbo and htmx swap a page's content, and use the history too. All that is known of them by name is here.

/** The part of Turbo's `Visit` that ends one. */
interface TurboVisit {
  request?: { cancel(): void }
  cancelRender(): void
  complete(): void
}

/** The events that follow a swap: Turbo's, those of htmx 4, and those of htmx 2. */
export const SWAP_EVENTS = ['turbo:render', 'htmx:after:swap', 'htmx:afterSwap', 'htmx:historyRestore']

const HTMX_SCAN_EVENTS = ['htmx:before:init', 'htmx:beforeProcessNode']
const HTMX_RESTORE_EVENTS = ['htmx:before:history:restore', 'htmx:historyCacheHit', 'htmx:historyCacheMiss']

/** Whether Turbo or htmx will put a page of its own in at an entry with this state. */
export function isPageSwapperState(state: unknown): boolean {
  return 'turbo' in Object(state) || 'htmx' in Object(state)
}

/**
 * What an entry's state needs for htmx to restore the page there: it marks only the entry from which it leaves.
 * Not all of its releases before 4 can be kept from restoring while the app shows.
 */
export function pageSwapperState(): object {
  return Number.parseInt(Reflect.get(globalThis, 'htmx')?.version, 10) >= 4 ? { htmx: true } : {}
}

/** Keeps Turbo, which hears of a form before the app does, from sending one of the app's to the server. */
export function keepFromTurbo(findForm: () => HTMLFormElement | undefined): void {
  const form = 'Turbo' in globalThis && findForm()
  if (!form || form.hasAttribute('data-turbo')) return
  form.setAttribute('data-turbo', 'false')
  // Another of its buttons may well be the server's.
  setTimeout(() => form.removeAttribute('data-turbo'))
}

/** Keeps htmx, if it scans the page after the app has rendered, from boosting the app's links and forms. */
export function keepFromHtmx(isOwn: (element: Element) => boolean, signal: AbortSignal): void {
  const refuse = (event: Event): void => {
    const element = event.target as Element
    if (element.getAttributeNames().some((name) => name.includes('hx-')) || !isOwn(element)) return
    // htmx 2 reads the attribute after its event, and htmx 4 before.
    element.setAttribute('hx-boost', 'false')
    event.preventDefault()
  }
  for (const type of HTMX_SCAN_EVENTS) document.addEventListener(type, refuse, { signal })
}

/** Stops both from restoring the whole page on Back and Forward, whenever `isOwnMove` says that the app follows. */
export function preventRestores(isOwnMove: () => boolean, signal: AbortSignal): void {
  for (const type of HTMX_RESTORE_EVENTS) {
    document.addEventListener(type, (event) => isOwnMove() && event.preventDefault(), { signal })
  }
  const endTurboVisit = (event: Event): void => {
    if ((event as CustomEvent).detail?.action !== 'restore' || !isOwnMove()) return
    // No event can cancel a restore. Should these members go, Turbo swaps the page and the app boots again.
    const visit: TurboVisit | undefined = Reflect.get(globalThis, 'Turbo')?.navigator?.currentVisit
    visit?.request?.cancel()
    visit?.cancelRender()
    visit?.complete()
  }
  document.addEventListener('turbo:visit', endTurboVisit, { signal })
}
