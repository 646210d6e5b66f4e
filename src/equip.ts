import { ControllerAbstract, ViewLink, ViewPane } from '@loadway/kernel'
import type { BaseLoader } from '@loadway/loader'
import { RestClient } from '@loadway/plugins'
import { routeFileHandlers } from '@loadway/plugins/route-files/handlers'
import { Route, RouteCollection, Router } from '@loadway/routing'

/** Gives a loader the built-in names and handlers that every way of running shares. */
export function equip(loader: BaseLoader): void {
  loader.provide('Routing/Route', () => Route)
  loader.provide('Routing/RouteCollection', () => RouteCollection)
  loader.provide('Routing/Router', () => Router)
  loader.provide('Controller/ControllerAbstract', () => ControllerAbstract)
  loader.provide('View/Component/ViewPane.vue', () => ViewPane)
  loader.provide('View/Component/ViewLink.vue', () => ViewLink)
  loader.provide('Http/RestClient', () => RestClient)
  for (const [extension, handler] of Object.entries(routeFileHandlers))
    loader.addDefaultHandler(extension, handler)
}
