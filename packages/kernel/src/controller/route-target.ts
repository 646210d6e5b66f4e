import type { CompiledRoute } from '@loadway/routing'
import { type ControllerName, parseControllerName } from './controller-name.ts'

/** What a route does. */
export type RouteTarget =
  | ({ kind: 'action' } & ControllerName)
  /** `component` is a component, or a file of the module's Component folder. */
  | { kind: 'component'; component: unknown; props: unknown }
  /** `to` is a route's name, a path or a URL. */
  | { kind: 'redirect'; to: string }

const SYMFONY_CONTROLLER = /(?:^|\\)(Template|Redirect)Controller(?:::\w+)?$/

/** What a route does, if its definition says so. Only defaults are read: nothing in a URL can choose the target. */
export function targetOf({ defaults }: Pick<CompiledRoute, 'defaults'>): RouteTarget | undefined {
  const controller = typeof defaults._controller === 'string' ? defaults._controller : ''
  const symfony = SYMFONY_CONTROLLER.exec(controller)?.[1]
  const component = symfony === 'Template' ? defaults.template : defaults._component
  if (component) return { kind: 'component', component, props: symfony && defaults.context }
  const to = symfony === 'Redirect' ? (defaults.route ?? defaults.path) : defaults._redirectTo
  if (typeof to === 'string') return { kind: 'redirect', to }
  const name = parseControllerName(controller)
  return name && { kind: 'action', ...name }
}
