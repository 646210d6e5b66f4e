import type { BaseLoader } from '@loadway/loader'
import { type RouteConfig, RouteCollection } from '@loadway/routing'
import { fail } from '../errors/kernel-error.ts'
import type { Module } from '../config/module.ts'
import { kindOf } from '../config/shape.ts'
import { classIn, withSuffix } from './controller-name.ts'

type StaticRoutes = Record<string, RouteConfig & { action?: string }>

interface RoutedController {
  routes?: unknown
  prototype?: { __filename?: string }
}

async function routesOf(loader: BaseLoader, module: Module, entry: unknown): Promise<RouteCollection> {
  const folder = `${module.map().controllerPath()}/`
  const given = typeof entry === 'string' ? entry : ((entry as RoutedController).prototype?.__filename ?? '')
  const path = given.replace(folder, '').replace(/^(\.\/)?Controller\/|\.(m?js|ts)$/g, '')
  const controller = withSuffix(path, 'Controller')
  const exported = typeof entry === 'string' ? await loader.load(folder + controller) : entry
  const { routes } = classIn(exported, controller) as RoutedController

  if (routes instanceof RouteCollection) return routes
  if (Array.isArray(routes)) return new RouteCollection('', routes)
  if (kindOf(routes) !== 'object') return fail('INVALID_STATIC_ROUTES', folder + controller)

  const config: Record<string, RouteConfig> = {}
  for (const [name, definition] of Object.entries(routes as StaticRoutes)) {
    const { action, ...route } = kindOf(definition) === 'object' ? definition : ({} as StaticRoutes[string])
    if (action) route.controller = `${module.registration.name}.${controller}.${action}`
    else if (!route.controller && !route.defaults && !('alias' in route)) {
      return fail('INVALID_STATIC_ROUTES', folder + controller, name)
    }
    config[name] = route
  }
  return RouteCollection.fromConfig(config)
}

/** Loads the controllers that a manifest names, and gives their `static routes`. */
export async function loadStaticRoutes(loader: BaseLoader, module: Module): Promise<RouteCollection> {
  const entries = module.manifest.controllers ?? []
  return new RouteCollection(
    '',
    [],
    await Promise.all(entries.map((entry) => routesOf(loader, module, entry))),
  )
}
