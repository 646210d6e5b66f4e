import type { RouteMatch } from '../current-route.ts'
import { fail } from '../errors/kernel-error.ts'
import { keepViewOf } from '../view/keep-view.ts'
import { newKey, type PageView } from '../view/page.ts'
import type { ActionRequest } from './action-request.ts'
import { resolveAction, type ResolverContext } from './resolver.ts'
import { Redirect } from './results.ts'
import { toView } from './to-view.ts'

/** Runs one route's converters and action, and gives its view, if it has one. A redirect is thrown. */
export async function runAction(
  context: ResolverContext,
  match: RouteMatch,
  request: ActionRequest,
): Promise<PageView | undefined> {
  const { name, metadata } = match.route
  if (!/^(false|query|component)$/.test(keepViewOf(match.route, context.environment)))
    return fail('INVALID_METADATA', name, 'keepView', metadata.keepView)

  const [action, params] = await Promise.all([
    resolveAction(context, match),
    metadata.converters
      ? import('./converters.ts').then(({ convertParameters }) =>
          convertParameters(context.loader, match, request),
        )
      : { ...match.params },
  ])
  request.signal.throwIfAborted()
  const result = await action(params, request)
  if (result instanceof Error || result instanceof Redirect) throw result
  if (result == null) return undefined

  const view = await toView(result, params, name)
  const title = typeof metadata.title === 'function' ? metadata.title(params) : metadata.title
  return { ...view, key: newKey(), match, title }
}
