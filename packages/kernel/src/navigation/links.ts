import { appUrlOf, pageUrlOf, withoutFragment } from './url-parts.ts'
import type { Visit } from './visit.ts'

/** Marks an app's root element. Its value is `hash` or `memory`. */
export const ROOT_ATTRIBUTE = 'data-loadway-app'

/** Whoever acts on links and forms. */
export interface LinkHandler {
  /** The URL that the app is at. */
  url(): string
  visit(visit: Visit): unknown
  prefetch(url: string): void
}

/** The app's URL that an `href` or `action` leads to, or `undefined` if it leads off this page. */
export function appUrlIn(reference: string | null): string | undefined {
  if (!reference?.includes('#')) return undefined
  try {
    // `#…` means this page, whatever a <base> tag says.
    const { href } = new URL(reference, reference.startsWith('#') ? location.href : document.baseURI)
    return withoutFragment(href) === pageUrlOf('') ? appUrlOf(href) : undefined
  } catch {
    return undefined
  }
}

function opensElsewhere(target: string | null): boolean {
  return Boolean(target) && target !== '_self'
}

/** Whether a click asks for the link to open here, and not in a tab, in a window or as a download. */
export function isPlainClick(event: MouseEvent, link: Element): boolean {
  const modified = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey
  return !(
    event.defaultPrevented ||
    modified ||
    link.hasAttribute('download') ||
    opensElsewhere(link.getAttribute('target'))
  )
}

/** The visit that a form asks for, if it is the app's to answer. One with no `action` goes to `here`. */
function visitOf(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  here: string | undefined,
): Visit | undefined {
  // Attributes, since a field named "action" or "method" hides the form's property of that name.
  const read = (name: string): string | null =>
    submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name)
  const url = read('action') ? appUrlIn(read('action')) : here && withoutFragment(here)
  const method = (read('method') || 'GET').toUpperCase()
  if (!url?.startsWith('/') || method === 'DIALOG' || opensElsewhere(read('target'))) return undefined

  const formData = new FormData(form, submitter)
  if (method === 'GET') {
    const pairs = [...formData].map(([name, value]) => [name, typeof value === 'string' ? value : value.name])
    const query = String(new URLSearchParams(pairs))
    return { url: url.replace(/\?[^#]*|(?=#)|$/, query && `?${query}`), mode: 'push' }
  }
  const override = /^[a-z]+$/i.exec(formData.getAll('_method').at(-1)?.toString() ?? '')?.[0]
  return { url, mode: 'push', submission: { method: override?.toUpperCase() ?? method, formData } }
}

/** Takes over the hash links and forms of an app. One that owns the URL takes those outside any app too. */
export function observeLinks(
  root: Element,
  ownsUrl: boolean,
  handler: LinkHandler,
  signal: AbortSignal,
): void {
  const isOurs = (element: Element): boolean => {
    const owner = element.closest(`[${ROOT_ATTRIBUTE}]`)
    return owner ? owner === root : ownsUrl
  }
  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => {
    // On the window, so that every handler of the page has had its chance to prevent the default.
    const target = ownsUrl && root.getRootNode() === document ? window : root
    target.addEventListener(type, listener as EventListener, { signal })
  }
  const onLink = <Type extends 'click' | 'pointerover' | 'focusin'>(
    type: Type,
    listener: (url: string, link: Element, event: HTMLElementEventMap[Type]) => void,
  ): void =>
    listen(type, (event) => {
      const link = event
        .composedPath()
        .find((node) => (node as Element).matches?.('a[href],area[href]')) as Element
      const url = link && isOurs(link) ? appUrlIn(link.getAttribute('href')) : undefined
      if (url !== undefined) listener(url, link, event)
    })

  onLink('click', (url, link, event) => {
    if (!isPlainClick(event, link)) return
    if (!url.startsWith('/')) {
      // A plain anchor of the page around the app is left to the browser, unless it would displace a route.
      if (!root.contains(link) && !handler.url().startsWith('/')) return
      url = withoutFragment(handler.url()) + url
    }
    event.preventDefault()
    handler.visit({ url, mode: 'push' })
  })

  for (const type of ['pointerover', 'focusin'] as const) {
    onLink(type, (url, link) => {
      if (!url.startsWith('/')) return
      // A click that opens a tab is the browser's, and a <base> tag would send it to another page.
      if (withoutFragment(document.baseURI) !== pageUrlOf('')) link.setAttribute('href', pageUrlOf(url))
      handler.prefetch(url)
    })
  }

  listen('submit', (event) => {
    const form = event.target as HTMLFormElement
    if (event.defaultPrevented || !isOurs(form)) return
    const visit = visitOf(form, event.submitter, root.contains(form) ? handler.url() : undefined)
    if (!visit) return
    event.preventDefault()
    handler.visit(visit)
  })
}
