import type { Router } from '@loadway/routing'
import type { RouteParameters } from '../route-map.ts'

/** Leaves out `NaN`, `''` and `0` where a route has a default: ElentraJS takes those for no value. */
export function withoutEmptyValues(router: Router, name: string, params: RouteParameters): RouteParameters {
  const defaults = router.find(name, params._locale)?.defaults ?? {}
  const isEmpty = (value: unknown): boolean => value === '' || value === 0 || Number.isNaN(value)
  return Object.fromEntries(
    Object.entries(params).filter(([key, value]) => !(isEmpty(value) && Object.hasOwn(defaults, key))),
  )
}
