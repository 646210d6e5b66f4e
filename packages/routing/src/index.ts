export type { CompiledRoute } from './compile-route.ts'
export {
  InvalidParameterError,
  InvalidRouteError,
  MethodNotAllowedError,
  MissingMandatoryParametersError,
  ResourceNotFoundError,
  RouteNotFoundError,
} from './errors.ts'
export type { GeneratedUrl, UrlStyle } from './generator.ts'
export type { MatchOutcome, RouteMatch } from './matcher.ts'
export { didYouMean, nearestName } from './nearest-name.ts'
export { RequestContext, type RequestContextInit } from './request-context.ts'
export { RouteCollection } from './route-collection.ts'
export type { AliasConfig, RouteConfig } from './route-config.ts'
export { Route } from './route.ts'
export { Router, type RouterOptions } from './router.ts'
export type {
  Condition,
  ConditionRequest,
  Localized,
  MatchedParams,
  Requirements,
  RouteOptions,
  RouteParams,
} from './types.ts'
