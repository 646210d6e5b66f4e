import { RequestContext } from '@loadway/routing'

/** What routes know of this page: its host and scheme, and the headers that conditions ask about. */
export function pageContext(): RequestContext {
  const headers = {
    'User-Agent': navigator.userAgent,
    'Accept-Language': String(navigator.languages),
    Referer: document.referrer,
    get Cookie() {
      // A header holds bytes only.
      return document.cookie.replace(/[^ -~]/gu, encodeURIComponent)
    },
  }
  return new RequestContext({ host: location.host, scheme: location.protocol, headers })
}

/** A context whose generated URLs carry `locale`, if there is one. */
export function withLocale(context: RequestContext, locale: unknown): RequestContext {
  return locale
    ? new RequestContext({ ...context, parameters: { ...context.parameters, _locale: locale } })
    : context
}
