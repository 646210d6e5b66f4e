import type { CompiledRoute } from '@loadway/routing'
import { type Fields, parseQuery } from './navigation/fields.ts'
import { splitUrl } from './navigation/url-parts.ts'

/** A URL and the route that it matched. Where it matched none, there is no name and no pattern. */
export interface CurrentRoute {
  getName(): string | undefined
  /** The path as it stands in the URL, without query and fragment. */
  getPath(): string
  /** Path, query and fragment, without the `#` of a hash URL or the base of a path URL. */
  getUrl(): string
  /** The pattern with all its prefixes. */
  getPattern(): string | undefined
  /** The values of the placeholders, over the route's defaults. */
  getParameters(): Record<string, unknown>
  getParameter(name: string): unknown
  getDefaults(): Record<string, unknown>
  getDefault(name: string): unknown
  getMetadata(): Record<string, unknown>
  getMetadata(name: string): unknown
  getQuery(): Fields
  getQuery(name: string): Fields[string]
}

/** A URL, and what the router made of it. */
export interface Match {
  url: string
  route?: CompiledRoute
  /** Defaults, parameters and `_route`. */
  params: Record<string, unknown>
  /** For a route that is within others: its metadata over theirs. */
  metadata?: Record<string, unknown>
}

/** A match that has a route. */
export interface RouteMatch extends Match {
  route: CompiledRoute
}

function pick<Value>(values: Record<string, Value> = {}, name?: string): unknown {
  if (name === undefined) return values
  return Object.hasOwn(values, name) ? values[name] : undefined
}

/** Describes the match that `read` gives. It is read on each call, so a reactive source makes a reactive route. */
export function describeRoute(read: () => Match): CurrentRoute {
  const getParameters = (): Record<string, unknown> => {
    const { _route, _controller, _component, ...parameters } = read().params
    return parameters
  }
  return {
    getName: () => read().params._route,
    getPath: () => splitUrl(read().url)[0],
    getUrl: () => read().url,
    getPattern: () => read().route?.path,
    getParameters,
    getParameter: (name: string) => pick(getParameters(), name),
    getDefaults: () => pick(read().route?.defaults),
    getDefault: (name: string) => pick(read().route?.defaults, name),
    getMetadata: (name?: string) => pick(read().metadata ?? read().route?.metadata, name),
    getQuery: (name?: string) => pick(parseQuery(splitUrl(read().url)[1]), name),
  } as CurrentRoute
}
