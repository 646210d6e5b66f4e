import type { RouteMatch } from '../current-route.ts'
import { Redirect } from './results.ts'

/** The redirect of a route that has `_redirectTo`, or Symfony's RedirectController. */
export function redirectOf({ route, params }: RouteMatch, to: string): Redirect {
  const { keepQueryParams, ignoreAttributes = false } = route.defaults
  const settings =
    /^(_(route|controller|redirectTo|stateless)|permanent|keepQueryParams|keepRequestMethod|ignoreAttributes)$/
  const isPassedOn = ([name]: [string, unknown]): boolean =>
    !settings.test(name) &&
    !(name === 'route' && route.defaults._controller) &&
    !(Array.isArray(ignoreAttributes) ? ignoreAttributes.includes(name) : ignoreAttributes)
  // A path or a URL has no placeholders to fill.
  const passed = /^(#?\/|https?:)/i.test(to) ? [] : Object.entries(params).filter(isPassedOn)
  return new Redirect(to, Object.fromEntries(passed), { keepQueryParams: Boolean(keepQueryParams) })
}
