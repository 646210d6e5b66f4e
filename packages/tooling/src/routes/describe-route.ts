import { inspect } from 'node:util'
import { routeChain, targetOf } from '@loadway/kernel'
import type { CompiledRoute, RouteParams, Router } from '@loadway/routing'

/** A route in terms that can be printed, also as JSON. */
export interface RouteDescription {
  name: string
  path: string
  host: string
  methods: string[]
  schemes: string[]
  target: string
  /** The routes whose views it shows in, outermost first. */
  within: string[]
  defaults: RouteParams
  requirements: Record<string, string>
  condition: string
  priority: number
  metadata: RouteParams
}

/** A route's name, with its locale if it is one of several. */
export function fullNameOf({ name, locale }: CompiledRoute): string {
  return locale ? `${name}.${locale}` : name
}

/** Defaults or parameters, without those that only say what answers the route. */
export function publicValues(values: RouteParams): RouteParams {
  return Object.fromEntries(
    Object.entries(values).filter(([key]) => !/^_(controller|component|redirectTo)$/.test(key)),
  )
}

/** `page = 1, slug = 'a'`. */
export function formatValues(values: RouteParams): string {
  const format = (value: unknown): string => inspect(value, { breakLength: Infinity })
  return Object.entries(values)
    .map(([key, value]) => `${key} = ${format(value)}`)
    .join(', ')
}

function describeTarget(route: CompiledRoute): string {
  const target = targetOf(route)
  if (target?.kind === 'redirect') return `redirect to ${target.to}`
  if (target?.kind !== 'component') return String(route.defaults._controller ?? '(nothing)')
  const { component } = target
  return typeof component === 'string'
    ? component
    : ((component as { __file?: string }).__file ?? '(a component)')
}

/** What `loadway routes` tells of a route. */
export function describeRoute(router: Router, route: CompiledRoute): RouteDescription {
  const { path, host, methods, schemes, condition = '', priority, metadata } = route
  return {
    name: fullNameOf(route),
    path,
    host,
    methods,
    schemes,
    target: describeTarget(route),
    within: routeChain(router, route).slice(0, -1).map(fullNameOf),
    defaults: publicValues(route.defaults),
    requirements: Object.fromEntries(
      Object.entries(route.requirements).map(([name, rule]) => [name, String(rule)]),
    ),
    condition: String(condition).replace(/\s+/g, ' '),
    priority,
    metadata,
  }
}
