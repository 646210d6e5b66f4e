import { splitUrl, withoutFragment } from '../navigation/url-parts.ts'
import type { Addresses, HistoryDelegate } from './history.ts'
import { pageAddress, resolveAddress } from './page-address.ts'

// A browser would read these as a host or a step up, or would change them: `//a`, `/..`, `/%2E`, `/a\b`.
const UNFIT_PATH = /^\/\/|\/(\.|%2e){1,2}(\/|$)|[\\\t\n\r]|^\/index\.html$/i

/** Addresses in which the app's URL follows a base path. One with a hash route means that route, as it always did. */
export class PathAddresses implements Addresses {
  readonly #base: string
  readonly #routes: Pick<HistoryDelegate, 'hasRoute'>

  /** `base` starts and ends with a slash. */
  constructor(base: string, routes: Pick<HistoryDelegate, 'hasRoute'>) {
    this.#base = base
    this.#routes = routes
  }

  current(): string {
    const [, query, fragment] = splitUrl(location.href)
    if (fragment.startsWith('#/')) return fragment.slice(1)
    const path = this.#pathIn(location.pathname)
    return path ? path + query + fragment : fragment
  }

  addressOf(url: string): string {
    if (!url.startsWith('/')) return pageAddress() + splitUrl(url)[2]
    const [path, , fragment] = splitUrl(url)
    // What no path can hold goes after a `#`, where it comes back unchanged.
    const fits = !UNFIT_PATH.test(path) && !fragment.startsWith('#/')
    return location.origin + this.#base + (fits ? url.slice(1) : `#${url}`)
  }

  hrefOf(url: string): string {
    const address = this.addressOf(url)
    // A <base> tag may name another origin.
    return resolveAddress('')?.origin === location.origin ? address.slice(location.origin.length) : address
  }

  urlIn(reference: string, method = 'GET'): string | undefined {
    const address = resolveAddress(reference)
    if (address?.origin !== location.origin) return undefined
    const [, query, fragment] = splitUrl(address.href)
    const path = this.#pathIn(address.pathname)
    // On any other page, a hash route may be that of another app.
    const isAppPage = path === '/' || withoutFragment(address.href) === pageAddress()
    if (isAppPage && fragment.startsWith('#/')) return fragment.slice(1)
    if (reference.startsWith('#')) return fragment
    return path && this.#routes.hasRoute(path + query, method) ? path + query + fragment : undefined
  }

  adopts(): boolean {
    return this.urlIn(location.href) !== undefined
  }

  /** The part of a path that follows the base; `undefined` outside it. */
  #pathIn(pathname: string): string | undefined {
    if (!`${pathname}/`.startsWith(this.#base)) return undefined
    return `/${pathname.slice(this.#base.length).replace(/^index\.html$/, '')}`
  }
}
