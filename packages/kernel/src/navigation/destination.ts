import type { Router } from '@loadway/routing'
import { queryPairs } from '@loadway/routing/url-encoding'
import { hashAddresses } from '../history/hash-addresses.ts'
import type { Addresses } from '../history/history.ts'
import { KernelError } from '../errors/kernel-error.ts'
import type { RouteParameters } from '../route-map.ts'
import { parseQuery } from './fields.ts'
import { splitUrl } from './url-parts.ts'

/** How a destination is written. */
export interface DestinationOptions {
  absolute?: boolean
  /** A URL whose query and fragment go along, where the destination has none of its own by that name. */
  carry?: string
  /** How to write a URL that names its origin. */
  addresses?: Addresses
}

/** Throws for a URL that would run as a script. Browsers skip white space and control characters in a scheme. */
export function assertSafe(url: string): void {
  if (/^(javascript|data|vbscript):/i.test(url.replace(/[^!-~]/g, ''))) {
    throw new KernelError('UNSAFE_URL', `Refused to go to "${url}". Give a route, a path or an http(s) URL.`)
  }
}

/** Whether a destination is a URL of its own, rather than a route or a path of the app. */
export function isWebUrl(to: string): boolean {
  return /^https?:\/\//i.test(to)
}

function extend(url: string, pairs: string[], carry: string, params: RouteParameters): string {
  const [path, query, fragment] = splitUrl(url)
  const [, oldQuery, oldFragment] = splitUrl(carry)
  const taken = { ...parseQuery(query), ...params }
  const kept = oldQuery
    .slice(1)
    .split('&')
    .filter((pair) => !Object.keys(parseQuery(pair)).some((name) => Object.hasOwn(taken, name)))
  const all = [...kept, query.slice(1), ...pairs].filter(Boolean).join('&')
  return path + (all && `?${all}`) + (fragment || oldFragment)
}

/** The app's own URL, such as `/blog?page=2`, for a route or a path; an absolute URL for all that lies elsewhere. */
export function urlOf(
  router: Router,
  to: string,
  params?: RouteParameters | null,
  { absolute, carry = '', addresses = hashAddresses }: DestinationOptions = {},
): string {
  params ??= {}
  assertSafe(String(to))
  let origin = absolute ? location.origin : ''
  let path: string
  if (isWebUrl(to) || /^#?\//.test(to)) {
    const pairs = Object.entries(params).flatMap(([name, value]) => queryPairs(name, value))
    path = extend(to.replace(/^#/, ''), pairs, carry, params)
    if (isWebUrl(to)) return path
  } else {
    ;({ origin, path } = router.generateParts(to, params, { absolute }))
    path = extend(path, [], carry, params)
  }
  return origin ? addressAt(origin, path, addresses) : path
}

/** The address of one of the app's URLs, as an origin (`//host` or `https://host`) serves it. */
export function addressAt(origin: string, url: string, addresses: Addresses): string {
  const { pathname, search, hash } = new URL(addresses.addressOf(url))
  return new URL(origin + pathname + search + hash, location.href).href
}

/** What to write in an `href` for a URL that `urlOf` gave. */
export function hrefOf(url: string, addresses: Addresses): string {
  return url.startsWith('/') ? addresses.hrefOf(url) : url
}
