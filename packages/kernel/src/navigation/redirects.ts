import type { MatchedParams, Router } from '@loadway/routing'
import type { Redirect } from '../controller/results.ts'
import type { Match } from '../current-route.ts'
import type { Addresses } from '../history/history.ts'
import { addressAt, isWebUrl, urlOf } from './destination.ts'
import { withLocale } from './request-context.ts'
import { splitUrl } from './url-parts.ts'

/** Where a URL must go first, because of its trailing slash or its scheme. */
export function canonicalUrl({ url, params }: Match, addresses: Addresses): string | undefined {
  const target = params._redirect as MatchedParams['_redirect']
  if (!target) return undefined
  const [, query, fragment] = splitUrl(url)
  const path = target.path + query + fragment
  return target.scheme ? addressAt(`${target.scheme}://${location.hostname}`, path, addresses) : path
}

/** Where a redirect from a page leads, in that page's locale. */
export function redirectUrl(
  router: Router,
  from: Match,
  { to, params, options }: Redirect,
  addresses: Addresses,
): string {
  const { context } = router
  const keepsQuery = options.keepQueryParams ?? !isWebUrl(to)
  router.context = withLocale(context, from.params._locale)
  try {
    return urlOf(router, to, params, { carry: keepsQuery ? from.url : '', addresses })
  } finally {
    router.context = context
  }
}
