import type { Router } from '@loadway/routing'
import { splitUrl } from './url-parts.ts'

/** The URL to route: for one with no path, that of the entry point's page, with the given query and fragment. */
export async function routedUrl(root: Element, router: Router, url: string): Promise<string> {
  if (url.startsWith('/')) return url
  const [path, ownQuery, ownFragment] = splitUrl(await entryUrl(root, router))
  const [, query, fragment] = splitUrl(url)
  return path + ownQuery + (ownQuery ? query.replace('?', '&') : query) + (fragment || ownFragment)
}

/** The URL of the page that shows when the address names no route: that of `data-route`, else `/`. */
async function entryUrl(root: Element, router: Router): Promise<string> {
  const name = root.getAttribute('data-route')?.trim()
  if (!name) return '/'
  const text = root.getAttribute('data-route-params')?.trim() || '{}'
  let params: unknown
  try {
    params = JSON.parse(text)
  } catch {
    // Most pages write JSON, so the parser of object literals is loaded only now.
  }
  if (!params || typeof params !== 'object' || Array.isArray(params)) {
    params = (await import('./object-literal.ts')).parseRouteParameters(text)
  }
  return router.generateParts(name, params as Record<string, unknown>).path
}
