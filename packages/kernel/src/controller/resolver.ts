import type { BaseLoader } from '@loadway/loader'
import type { CompiledRoute } from '@loadway/routing'
import { ownerOf } from '../config/create-router.ts'
import type { RouteMatch } from '../current-route.ts'
import type { Environment } from '../config/environment.ts'
import { fail } from '../errors/kernel-error.ts'
import type { Module } from '../config/module.ts'
import type { ActionRequest } from './action-request.ts'
import { componentFile } from './controller-abstract.ts'
import { classIn } from './controller-name.ts'
import { View } from './results.ts'
import { targetOf } from './route-target.ts'

/** What answers a route. */
export type Action = (params: Record<string, unknown>, request: ActionRequest) => unknown

/** The parts of an app that say where its files are. */
export interface ResolverContext {
  loader: BaseLoader
  environment: Environment
  modules: Module[]
}

type ControllerClass = new (module: Module | undefined, loader: BaseLoader) => Record<string, unknown>

/** The loader path of a route's controller or component, if it has one. */
export function fileOf(
  { environment, modules }: Omit<ResolverContext, 'loader'>,
  route: CompiledRoute,
): string | undefined {
  const target = targetOf(route)
  if (target?.kind === 'action')
    return `${environment.moduleNamespace}/${target.module}/Controller/${target.controller}`
  if (target?.kind !== 'component' || typeof target.component !== 'string') return undefined
  return target.component.startsWith('/')
    ? target.component
    : componentFile(ownerOf(modules, route)!, target.component)
}

/** Loads what answers a route: its controller's action, or a stand-in for a route that needs no controller. */
export async function resolveAction(context: ResolverContext, match: RouteMatch): Promise<Action> {
  const { loader, modules } = context
  const { route } = match
  const target = targetOf(route)
  if (!target) return fail('INVALID_CONTROLLER_NAME', route.name, route.defaults._controller)
  if (target.kind === 'redirect') {
    const { redirectOf } = await import('./route-redirect.ts')
    return () => redirectOf(match, target.to)
  }

  const file = fileOf(context, route)
  if (target.kind === 'component') {
    const component = file ? await loader.load(file) : target.component
    return () => new View(component as object, target.props as Record<string, unknown>)
  }

  const Controller = classIn(await loader.load(file!), target.controller)
  if (typeof Controller !== 'function' || !Controller.prototype)
    return fail('INVALID_CONTROLLER', file!, Controller)
  const module =
    modules.find(({ registration }) => registration.name === target.module) ?? ownerOf(modules, route)
  return (params, request) => {
    const controller = new (Controller as ControllerClass)(module, loader)
    const action = controller[target.action]
    if (typeof action === 'function') return action.call(controller, params, request)
    return fail('UNKNOWN_ACTION', `${target.module}.${target.controller}`, target.action, controller)
  }
}
