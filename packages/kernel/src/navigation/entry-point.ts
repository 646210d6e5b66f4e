import type { Router } from '@loadway/routing'

/** The URL of the page that shows when the address has no hash route: that of `data-route`, else `/`. */
export async function entryUrl(root: Element, router: Router): Promise<string> {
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
