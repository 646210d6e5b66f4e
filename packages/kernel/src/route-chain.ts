import { type CompiledRoute, didYouMean, InvalidRouteError, type Router } from '@loadway/routing'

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
