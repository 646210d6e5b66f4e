import type { BaseLoader } from '@loadway/loader'
import type { CompiledRoute } from '@loadway/routing'
import { loadFunction } from '../controller/load-function.ts'
import { Redirect } from '../controller/results.ts'
import type { CurrentRoute } from '../current-route.ts'

/** Returns, or resolves to, `false` to stay, a `redirect(…)` or `notFound()`; anything else lets the navigation pass. */
export type Guard = (to: CurrentRoute, from: CurrentRoute | undefined) => unknown

/** Asks guards in turn, and gives the first objection. */
export async function askGuards(
  guards: Guard[],
  to: CurrentRoute,
  from: CurrentRoute | undefined,
  signal: AbortSignal,
): Promise<Redirect | false | undefined> {
  for (const guard of guards) {
    signal.throwIfAborted()
    const answer = await guard(to, from)
    if (answer instanceof Error) throw answer
    if (answer === false || answer instanceof Redirect) return answer
  }
  signal.throwIfAborted()
  return undefined
}

/** The guards in a route's `guard` metadata. */
export function guardsOf(loader: BaseLoader, route: CompiledRoute | undefined): Guard[] {
  return [route?.metadata.guard ?? []].flat().map(
    (given): Guard =>
      async (to, from) =>
        (await loadFunction(loader, given, route!.name, 'guard'))(to, from),
  )
}
