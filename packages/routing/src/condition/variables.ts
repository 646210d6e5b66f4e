import { own } from '../pattern.ts'
import type { RequestContext } from '../request-context.ts'
import type { ConditionRequest, RouteParams } from '../types.ts'
import { decodePath } from '../url-encoding.ts'

/** All that an expression can reach. Only own members count, so no way leads to a prototype. */
export type Variables = Record<'context' | 'request' | 'params', object>

function bag(read: (name: string) => unknown): object {
  return {
    get: (name: string, fallback: unknown = null) => read(name) ?? fallback,
    has: (name: string) => read(name) != null,
    getInt: (name: string, fallback = 0) => Number.parseInt(String(read(name) ?? fallback), 10) || 0,
    getBoolean: (name: string, fallback = false) => /^(1|true|on|yes)$/i.test(String(read(name) ?? fallback)),
  }
}

function readCookie(header: string, name: string): string | undefined {
  const pair = header.split(/;\s*/).find((cookie) => cookie.startsWith(`${name}=`))
  return pair && decodePath(pair.slice(name.length + 1))
}

/** The everyday members of Symfony's `RequestContext` and `Request`. */
export function createVariables(
  context: RequestContext,
  { path, query, headers }: ConditionRequest,
  params: RouteParams,
): Variables {
  const shared = {
    getMethod: () => context.method,
    getHost: () => context.host,
    getScheme: () => context.scheme,
    getPathInfo: () => path,
    getQueryString: () => query.toString(),
    isSecure: () => context.scheme === 'https',
  }
  return {
    context: {
      ...shared,
      getParameter: (name: string) => own(context.parameters, name) ?? null,
      hasParameter: (name: string) => Object.hasOwn(context.parameters, name),
    },
    request: {
      ...shared,
      isMethod: (method: string) => context.method === String(method).toUpperCase(),
      isXmlHttpRequest: () => headers.get('X-Requested-With') === 'XMLHttpRequest',
      getPort: () => Number(context.port) || (context.scheme === 'https' ? 443 : 80),
      getLocale: () => params._locale ?? context.parameters._locale ?? null,
      get: (name: string, fallback: unknown = null) => own(params, name) ?? query.get(name) ?? fallback,
      headers: bag((name) => headers.get(name)),
      query: bag((name) => query.getAll(name).at(-1)),
      cookies: bag((name) => readCookie(headers.get('Cookie') ?? '', name)),
    },
    params,
  }
}
