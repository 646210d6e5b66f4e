import type { CompiledRoute } from './compile-route.ts'
import { InvalidRouteError, MethodNotAllowedError, ResourceNotFoundError } from './errors.ts'
import { matchPattern } from './match-pattern.ts'
import type { RequestContext } from './request-context.ts'
import type { RouteIndex } from './route-index.ts'
import type { MatchedParams, RouteParams } from './types.ts'
import { decodePath, MAX_URL_LENGTH } from './url-encoding.ts'

/** The route that a URL leads to, and what `Router.match` gives for it. */
export interface RouteMatch {
  route: CompiledRoute
  params: MatchedParams
}

/** The answer for a URL. An error is returned, not thrown. */
export type MatchOutcome = RouteMatch | ResourceNotFoundError | MethodNotAllowedError

/** Whether a route takes a method. HEAD counts as GET. */
export function allowsMethod({ methods }: CompiledRoute, method: string): boolean {
  return !methods.length || methods.includes(method) || (method === 'HEAD' && methods.includes('GET'))
}

/** Whether a route takes a scheme. */
export function allowsScheme({ schemes }: CompiledRoute, scheme: string): boolean {
  return !schemes.length || schemes.includes(scheme)
}

/** A URL's path, still encoded. */
export function pathOf(url: string): string {
  const end = url.search(/[?#]/)
  const path = end < 0 ? url : url.slice(0, end)
  return path[0] === '/' ? path : `/${path}`
}

/** Whether a route's condition holds. */
export function meetsCondition(
  route: CompiledRoute,
  url: string,
  context: RequestContext,
  params: RouteParams,
): boolean {
  if (!route.test) {
    throw new InvalidRouteError(route.name, 'its condition is a text, so first await router.prepare().')
  }
  const request = {
    method: context.method,
    path: decodePath(pathOf(url)),
    query: new URLSearchParams(/^[^?#]*(\?[^#]*)/.exec(url)?.[1]),
    headers: new Headers(context.headers),
  }
  const answer = route.test(context, request, params)
  if (answer instanceof Promise)
    throw new InvalidRouteError(route.name, 'a condition cannot be async. Use a guard.')
  return Boolean(answer)
}

/** The segments of a URL that is only a path and needs no decoding: the usual kind, in one pass. */
function splitPlainPath(url: string): string[] | undefined {
  const segments = []
  let start = 0
  for (let index = 0; index < url.length; index++) {
    const character = url[index]
    if (character === '/') {
      segments.push(url.slice(start, index))
      start = index + 1
    } else if (!index || character === '%' || character === '?' || character === '#') return undefined
  }
  segments.push(url.slice(start))
  return start ? segments : undefined
}

/**
 * The first route that fits; else the methods of those that fail only on that; else a scheme redirect.
 * `other` is a path to try in place of the URL's, for which only a route to redirect to counts.
 */
function scan(
  index: RouteIndex,
  url: string,
  context: RequestContext,
  other?: string,
): RouteMatch | string[] {
  const plain = splitPlainPath(other ?? url)
  const path = other ?? (plain ? url : pathOf(url))
  const decoded = plain ? path : decodePath(path)
  const segments = plain ?? decoded.split('/')
  const allowed: string[] = []
  let redirect: RouteMatch | undefined
  for (const candidate of index.lookup(segments) ?? []) {
    const params = candidate.read(decoded, segments)
    if (!params) continue
    const { route } = candidate
    if (candidate.isFree) return { route, params }
    if (route.hostPattern && !matchPattern(route.hostPattern, context.host, params)) continue
    if (route.condition && !meetsCondition(route, url, context, params)) continue
    const hasMethod = allowsMethod(route, context.method)
    if (allowsScheme(route, context.scheme)) {
      if (hasMethod) return { route, params }
      if (!other) allowed.push(...route.methods)
    } else if (hasMethod && isSafe(context)) {
      params._redirect = { path, scheme: route.schemes[0]! }
      redirect ??= { route, params }
    }
  }
  return allowed.length ? allowed : (redirect ?? allowed)
}

function isSafe({ method }: RequestContext): boolean {
  return method === 'GET' || method === 'HEAD'
}

/** Finds the route of a URL's path. */
export function matchUrl(index: RouteIndex, url: string, context: RequestContext): MatchOutcome {
  if (url.length > MAX_URL_LENGTH)
    return new ResourceNotFoundError('The URL is too long: the limit is 64 kB.')
  const found = scan(index, url, context)
  if (!Array.isArray(found)) return found
  const path = pathOf(url)
  if (found.length) {
    const methods = [...new Set(found)]
    return new MethodNotAllowedError(`"${path}" takes ${methods.join(', ')}, not ${context.method}.`, methods)
  }
  if (isSafe(context) && path !== '/') {
    const other = path.endsWith('/') ? path.slice(0, -1) : `${path}/`
    const near = scan(index, url, context, other)
    if (!Array.isArray(near)) {
      near.params._redirect ??= { path: other }
      return near
    }
  }
  return new ResourceNotFoundError(`No route matches "${path}".`)
}
