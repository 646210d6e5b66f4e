import { ROOT_ATTRIBUTE } from '../app/root-element.ts'
import type { Addresses, History } from '../history/history.ts'
import { keepFromHtmx, keepFromTurbo } from '../history/page-swappers.ts'
import { isInApp } from './teleports.ts'
import { withoutFragment } from './url-parts.ts'
import type { Visit } from './visit.ts'

/** Whoever acts on links and forms. */
export interface LinkHandler {
  /** Whether the app still has its place on the page. */
  isPresent(): boolean
  visit(visit: Visit): unknown
  prefetch(url: string): void
}

function opensElsewhere(target: string | null): boolean {
  return Boolean(target) && target !== '_self'
}

function isExternal(element: Element): boolean {
  return element.matches('[rel~=external]')
}

/** Whether a click asks for the link to open in the app, and not in a tab, as a download or from the server. */
export function isPlainClick(event: MouseEvent, link: Element): boolean {
  const modified = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey
  return !(
    event.defaultPrevented ||
    modified ||
    link.hasAttribute('download') ||
    isExternal(link) ||
    opensElsewhere(link.getAttribute('target'))
  )
}

/** The visit that a form asks for, if it is the app's to answer. One with no `action` goes to `here`. */
function visitOf(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  addresses: Addresses,
  here: string | undefined,
): Visit | undefined {
  // Attributes, since a field named "action" or "method" hides the form's property of that name.
  const read = (name: string): string | null =>
    submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name)
  const declared = (read('method') || 'GET').toUpperCase()
  if (declared === 'DIALOG' || opensElsewhere(read('target')) || isExternal(form)) return undefined

  const formData = new FormData(form, submitter)
  const override = /^[a-z]+$/i.exec(formData.getAll('_method').at(-1)?.toString() ?? '')?.[0]
  const method = (declared !== 'GET' && override?.toUpperCase()) || declared
  const action = read('action')
  const url = action ? addresses.urlIn(action, method) : here && withoutFragment(here)
  if (!url?.startsWith('/')) return undefined
  if (declared !== 'GET') return { url, mode: 'push', form, submission: { method, formData } }

  const pairs = [...formData].map(([name, value]) => [name, typeof value === 'string' ? value : value.name])
  const query = String(new URLSearchParams(pairs))
  return { url: url.replace(/\?[^#]*|(?=#)|$/, query && `?${query}`), mode: 'push', form }
}

/** Takes over the links and forms that lead into an app. One that owns the URL takes those outside any app too. */
export function observeLinks(
  root: Element,
  history: History,
  handler: LinkHandler,
  signal: AbortSignal,
): void {
  const { addresses } = history
  const ownsUrl = history.kind !== 'memory'
  const isOurs = (element: Element): boolean => {
    const owner = element.closest(`[${ROOT_ATTRIBUTE}]`)
    return owner ? owner === root : ownsUrl && handler.isPresent()
  }
  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    capture = false,
  ): void => {
    // On the window, so that every handler of the page has had its chance to prevent the default.
    const target = ownsUrl && root.getRootNode() === document ? window : root
    target.addEventListener(type, listener as EventListener, { signal, capture })
  }
  const onLink = <Type extends 'click' | 'pointerover' | 'focusin'>(
    type: Type,
    listener: (url: string, link: Element, event: HTMLElementEventMap[Type]) => void,
  ): void =>
    listen(type, (event) => {
      const link = event
        .composedPath()
        .find((node) => (node as Element).matches?.('a[href],area[href]')) as Element
      const url = link && isOurs(link) ? addresses.urlIn(link.getAttribute('href')!) : undefined
      if (url !== undefined) listener(url, link, event)
    })

  onLink('click', (url, link, event) => {
    if (!isPlainClick(event, link)) return
    if (!url.startsWith('/')) {
      // A plain anchor of the page around the app is left to the browser, unless it would displace a route.
      if (!root.contains(link) && !history.url.startsWith('/')) return
      url = withoutFragment(history.url) + url
    }
    event.preventDefault()
    handler.visit({ url, mode: 'push' })
  })

  for (const type of ['pointerover', 'focusin'] as const) {
    onLink(type, (url, link) => {
      if (!url.startsWith('/')) return
      // A click that opens a tab is the browser's, and a <base> tag would send `#/blog` to another page.
      const href = addresses.hrefOf(url)
      const isShort = link.getAttribute('href')!.startsWith('#') && !href.startsWith('#')
      if (isShort && addresses.urlIn(href) !== undefined) link.setAttribute('href', href)
      handler.prefetch(url)
    })
  }

  const readForm = (event: SubmitEvent): Visit | undefined => {
    const form = event.target as HTMLFormElement
    if (event.defaultPrevented || !isOurs(form)) return undefined
    return visitOf(form, event.submitter, addresses, isInApp(root, form) ? history.url : undefined)
  }
  listen('submit', (event) => keepFromTurbo(() => readForm(event)?.form), true)
  listen('submit', (event) => {
    const visit = readForm(event)
    if (!visit) return
    event.preventDefault()
    handler.visit(visit)
  })

  const isOwn = (element: Element): boolean => {
    if (element instanceof HTMLFormElement) {
      return isInApp(root, element) && visitOf(element, null, addresses, history.url) !== undefined
    }
    // The address goes first: htmx asks of every link on the page, and `isInApp` may walk all of the app.
    const url = element.matches('a[href]') ? addresses.urlIn(element.getAttribute('href')!) : undefined
    return url !== undefined && isInApp(root, element)
  }
  keepFromHtmx(isOwn, signal)
}
