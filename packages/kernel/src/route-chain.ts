import { type CompiledRoute, didYouMean, InvalidRouteError, type Router } from '@loadway/routing'
import type { RouteMatch } from './current-route.ts'

/** The names of a route's placeholders, in its host and its path. */
export function placeholdersOf({ hostPattern, pathPattern }: CompiledRoute): string[] {
  return [...(hostPattern?.placeholders ?? []), ...pathPattern.placeholders].map(({ name }) => name)
}

function outerOf(router: Router, route: CompiledRoute): CompiledRoute | undefined {
  const { within } = route.metadata
  if (within == null || within === false) return undefined
  if (typeof within !== 'string')
    throw new InvalidRouteError(route.name, '"within" must be the name of a route.')
  // As with an alias, a name under the route's own name prefix comes first.
  const local = route.name.slice(0, -route.route.definition.name.length) + within
  const name = local !== route.name && router.table.names.has(local) ? local : within
  const outer = router.find(name, route.locale) ?? router.table.find(name)
  if (outer) return outer
  const remedy = didYouMean(within, router.table.names.keys()) || ' Name the route whose view it shows in.'
  throw new InvalidRouteError(route.name, `it is within "${within}", but no route has that name.${remedy}`)
}

/**
 * A route and those that it is `within`, outermost first. Throws an `InvalidRouteError` for an unknown name, for a
 * circle, and for an outer placeholder that would have no value.
 */
export function routeChain(router: Router, route: CompiledRoute): CompiledRoute[] {
  const chain = [route]
  for (let outer = outerOf(router, route); outer; outer = outerOf(router, outer)) {
    const isCircle = chain.includes(outer)
    chain.unshift(outer)
    if (isCircle) {
      const circle = chain.map(({ name }) => name).reverse()
      throw new InvalidRouteError(
        route.name,
        `"within" goes in a circle: ${circle.join(' -> ')}. Remove one.`,
      )
    }
  }
  const known = [...placeholdersOf(route), ...Object.keys(route.defaults), '_locale']
  for (const outer of chain) {
    const missing = placeholdersOf(outer).find(
      (name) => !known.includes(name) && !Object.hasOwn(outer.defaults, name),
    )
    if (missing) {
      throw new InvalidRouteError(
        route.name,
        `it is within "${outer.name}", which needs "${missing}". Give it that placeholder, or a default.`,
      )
    }
  }
  return chain
}

/** The matches of a route's chain, outermost first. An outer route takes its placeholders from the innermost. */
export function matchChain(router: Router, match: RouteMatch): RouteMatch[] {
  const outer = routeChain(router, match.route).slice(0, -1)
  if (outer.length === 0) return [match]
  const matches = outer.map((route) => {
    const taken = [...placeholdersOf(route), '_locale'].filter((name) => match.params[name] != null)
    const values = Object.fromEntries(taken.map((name) => [name, match.params[name]]))
    return { url: match.url, route, params: { ...route.defaults, ...values, _route: route.name } }
  })
  // A guard that looks for a mark on the route must find it when the marked view shows around another.
  const metadata = Object.assign({}, ...outer.map((route) => route.metadata), match.route.metadata)
  return [...matches, { ...match, metadata }]
}
