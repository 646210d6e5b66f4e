import { type CompiledRoute, type RequestContext, RouteCollection, Router } from '@loadway/routing'
import type { Environment } from './environment.ts'
import type { Module } from './module.ts'

/** A prefix, or a prefix for each locale, without the slashes at its ends. */
function spell(prefix: unknown): string {
  return JSON.stringify(prefix).replace(/"\/|\/(?=")/g, (slash) => slash.slice(0, -1))
}

/** The module's collections, each under its `pathPrefix` unless it has exactly that prefix already. */
function mount(module: Module): RouteCollection[] {
  const { pathPrefix } = module.registration
  return [module.routes(), module.staticRoutes ?? []].flat().map((routes) => {
    const isPrefixed = !pathPrefix || spell(routes.getPathPrefix()) === spell(pathPrefix)
    return isPrefixed ? routes : new RouteCollection(pathPrefix, [], [routes])
  })
}

/** A router for the routes of all modules, in the order of their registration. */
export async function createRouter(
  modules: Module[],
  environment: Environment,
  context?: RequestContext,
): Promise<Router> {
  const { parameters, defaultLocale } = environment
  const router = new Router(new RouteCollection('', [], modules.flatMap(mount)), context, {
    parameters,
    defaultLocale,
  })
  await router.prepare()
  return router
}

/** The module that defines a route. */
export function ownerOf(modules: Module[], route: CompiledRoute | undefined): Module | undefined {
  return modules.find((module) =>
    route?.collections.some((routes) => routes === module.routes() || routes === module.staticRoutes),
  )
}
