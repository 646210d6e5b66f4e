import { compileCondition } from './condition/compile-condition.ts'
import type { RequestContextInit } from './request-context.ts'
import type { RouteCollection } from './route-collection.ts'
import { Router as LazyRouter, type RouterOptions } from './router.ts'

/** A router that has the language of conditions from the start, and so needs no `prepare()`. */
export class Router extends LazyRouter {
  constructor(collection: RouteCollection, context?: RequestContextInit, options?: RouterOptions) {
    super(collection, context, { ...options, compileCondition })
  }
}
