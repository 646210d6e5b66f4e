import type { BaseLoader } from '@loadway/loader'
import type { RouteMatch } from '../current-route.ts'
import { fail } from '../errors/kernel-error.ts'
import { kindOf } from '../config/shape.ts'
import type { ActionRequest } from './action-request.ts'
import { loadFunction } from './load-function.ts'
import { notFound, Redirect } from './results.ts'

/** Runs a route's `converters` in order, each with what the earlier ones gave. Nothing found is the not-found page. */
export async function convertParameters(
  loader: BaseLoader,
  { route, params }: RouteMatch,
  request: ActionRequest,
): Promise<Record<string, unknown>> {
  const converters = route.metadata.converters as Record<string, unknown>
  if (kindOf(converters) !== 'object') return fail('INVALID_METADATA', route.name, 'converters', converters)
  const names = Object.keys(converters)
  const functions = await Promise.all(
    names.map((name) => loadFunction(loader, converters[name], route.name, `converters.${name}`)),
  )
  const converted = { ...params }
  for (const [index, name] of names.entries()) {
    // An optional placeholder that is absent has nothing to look up.
    if (params[name] === null) continue
    request.signal.throwIfAborted()
    const value = await functions[index]!({ ...converted }, request)
    if (value == null || value === false) throw notFound()
    if (value instanceof Error || value instanceof Redirect) throw value
    converted[name] = value
  }
  return converted
}
