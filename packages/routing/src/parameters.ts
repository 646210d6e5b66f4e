import { InvalidRouteError } from './errors.ts'
import { didYouMean } from './nearest-name.ts'
import { own } from './pattern.ts'
import type { RouteParams } from './types.ts'

const REFERENCE = /%([\w.-]*)%/g
// The `%C3%` of `caf%C3%A9` names no parameter.
const PERCENT_ENCODED = /^(\d|[A-F][\dA-F]|[a-f][\da-f]$)/

/** Replaces each `%name%` in a value. A value that is nothing else keeps the parameter's type. */
export function fillParameters<T>(value: T, parameters: RouteParams, route: string, trail: string[] = []): T {
  if (Array.isArray(value)) return value.map((item) => fillParameters(item, parameters, route, trail)) as T
  if (typeof value !== 'string' || !value.includes('%')) return value
  let whole: unknown
  const text = value.replace(REFERENCE, (reference, name: string) => {
    const found = own(parameters, name)
    if (found === undefined) {
      if (!name || PERCENT_ENCODED.test(name)) return name ? reference : '%'
      const remedy = didYouMean(name, Object.keys(parameters)) || ' Add it, or write %% for a percent sign.'
      throw new InvalidRouteError(route, `${reference} is not in "parameters".${remedy}`)
    }
    if (trail.includes(name)) throw new InvalidRouteError(route, `${reference} refers to itself.`)
    const filled = fillParameters(found, parameters, route, [...trail, name])
    if (reference === value) whole = filled
    return String(filled)
  })
  return (whole === undefined ? text : whole) as T
}

/** Whether `fillParameters` may change a pattern, its defaults or its requirements. */
export function hasReference(pattern: unknown, defaults: RouteParams, requirements: RouteParams): boolean {
  for (const key in defaults) if (mayRefer(defaults[key])) return true
  for (const key in requirements) if (mayRefer(requirements[key])) return true
  return mayRefer(pattern)
}

function mayRefer(value: unknown): boolean {
  return typeof value === 'string' ? value.includes('%') : Array.isArray(value)
}
