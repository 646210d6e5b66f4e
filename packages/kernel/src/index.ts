export type { Application, NavigateOptions } from './app/application.ts'
export { BaseBootstrap, type BootOptions } from './app/base-bootstrap.ts'
export type { ActionRequest } from './controller/action-request.ts'
export { ControllerAbstract } from './controller/controller-abstract.ts'
export { type ControllerName, parseControllerName } from './controller/controller-name.ts'
export { fileOf } from './controller/resolver.ts'
export {
  notFound,
  redirect,
  type Redirect,
  type RedirectOptions,
  view,
  type View,
} from './controller/results.ts'
export { type RouteTarget, targetOf } from './controller/route-target.ts'
export { createRouter, ownerOf } from './config/create-router.ts'
export type { CurrentRoute } from './current-route.ts'
export type { Environment, ModuleRegistration } from './config/environment.ts'
export type { Extension, ExtensionHost, RenderHook } from './app/extension.ts'
export { KernelError, type KernelErrorCode } from './errors/kernel-error.ts'
export { ENVIRONMENT_FILE, loadEnvironment } from './config/load-environment.ts'
export { loadModules } from './config/load-modules.ts'
export type { Manifest, Module, ModuleMap } from './config/module.ts'
export type { Fields } from './navigation/fields.ts'
export type { Guard } from './navigation/guards.ts'
export { routeChain } from './route-chain.ts'
export type { RouteMap, RouteName } from './route-map.ts'
export {
  type Navigation,
  onBeforeLeave,
  useApp,
  useFlashes,
  useNavigation,
  useRoute,
} from './view/composables.ts'
export type { Flash } from './view/flashes.ts'
export { useQuery } from './view/use-query.ts'
export { ViewLink } from './view/view-link.ts'
export { ViewPane } from './view/view-pane.ts'
