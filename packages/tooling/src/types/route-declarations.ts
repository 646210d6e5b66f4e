import type { CompiledRoute, Router } from '@loadway/routing'

/** Whether each placeholder of a route must be given, by name. */
export function parametersOf(variants: CompiledRoute[]): Map<string, boolean> {
  const placeholdersOf = ({ hostPattern, pathPattern }: CompiledRoute) => [
    ...(hostPattern?.placeholders ?? []),
    ...pathPattern.placeholders,
  ]
  const needs = (route: CompiledRoute, name: string): boolean =>
    // The Kernel carries the current locale into every URL.
    name !== '_locale' &&
    !(Object.hasOwn(route.defaults, name) && route.defaults[name] != null) &&
    placeholdersOf(route).some(
      (placeholder) => placeholder.name === name && placeholder.remainder === undefined,
    )

  const names = variants.flatMap(placeholdersOf).map(({ name }) => name)
  return new Map(names.map((name) => [name, variants.every((route) => needs(route, name))]))
}

function keyOf(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name)
    ? name
    : `'${JSON.stringify(name).slice(1, -1).replaceAll("'", "\\'")}'`
}

/** The members of `RouteMap`: a line for each name, aliases included, under a comment with its path. */
export function routeDeclarations(router: Router): string[] {
  return [...router.table.names.keys()].sort().flatMap((name) => {
    const variants = router.table.variants(name)!
    const members = [...parametersOf(variants)].map(([key, required]) =>
      required ? `${keyOf(key)}: Value` : `${keyOf(key)}?: Value | null`,
    )
    const paths = variants.map(({ host, path }) => host + path).join(', ')
    return [
      `/** ${paths.replaceAll('*/', '*\\/')} */`,
      `${keyOf(name)}: ${members.length > 0 ? `{ ${members.join('; ')} }` : '{}'}`,
    ]
  })
}
