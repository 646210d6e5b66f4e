import type { RequestContext } from './request-context.ts'

/** Values by name: defaults, parameters or metadata. */
export type RouteParams = Record<string, unknown>

/** What each placeholder must match, as a whole. */
export type Requirements = Record<string, RegExp | string>

/** One text, or a text for each locale. */
export type Localized = string | Record<string, string>

/** What a condition knows of the request. */
export interface ConditionRequest {
  method: string
  /** Decoded, without the query. */
  path: string
  query: URLSearchParams
  headers: Headers
}

/** Decides whether a route that fits the URL may match. */
export type Condition = (context: RequestContext, request: ConditionRequest, params: RouteParams) => unknown

/** Turns the text of a condition into a function. */
export type ConditionCompiler = (source: string) => Condition

/** What a route asks of a request, besides its path. */
export interface RouteOptions {
  host?: Localized
  schemes?: string | string[]
  methods?: string | string[]
  condition?: Condition | string
  /** Higher goes first; 0 by default. */
  priority?: number
}

/** What `match` gives: defaults and parameters, with the name of the route. */
export interface MatchedParams extends RouteParams {
  _route: string
  /** Where to go first, when the URL differs by its trailing slash or its scheme. */
  _redirect?: { path: string; scheme?: string }
}
