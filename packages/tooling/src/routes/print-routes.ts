import { type CompiledRoute, didYouMean, type Router } from '@loadway/routing'
import { inspectApp } from '../analysis/inspect-app.ts'
import { describeRoute, formatValues, fullNameOf, type RouteDescription } from './describe-route.ts'
import { formatTable } from './table.ts'

const COLUMNS: [title: string, cell: (route: RouteDescription) => string, blank: string][] = [
  ['Name', ({ name }) => name, ''],
  ['Method', ({ methods }) => methods.join('|'), 'ANY'],
  ['Scheme', ({ schemes }) => schemes.join('|'), 'ANY'],
  ['Host', ({ host }) => host, 'ANY'],
  ['Path', ({ path }) => path, ''],
  ['Target', ({ target }) => target, ''],
  ['Within', ({ within }) => within.join(' > '), ''],
]

function formatList(routes: RouteDescription[]): string {
  if (routes.length === 0) return 'The app has no routes. Add a module with "loadway generate module <name>".'
  const columns = COLUMNS.filter(([, cell]) => routes.some(cell))
  const rows = routes.map((route) => columns.map(([, cell, blank]) => cell(route) || blank))
  return formatTable([columns.map(([title]) => title), ...rows])
}

function formatDetails(route: RouteDescription): string {
  const rows = [
    ...COLUMNS.map(([title, cell, blank]) => [title, cell(route) || blank]),
    ['Defaults', formatValues(route.defaults)],
    [
      'Requirements',
      Object.entries(route.requirements)
        .map((entry) => entry.join(' = '))
        .join(', '),
    ],
    ['Condition', route.condition],
    ['Priority', String(route.priority || '')],
    ['Metadata', formatValues(route.metadata)],
  ]
  return formatTable(rows.filter(([, value]) => value))
}

function routesWith(router: Router, part: string): CompiledRoute[] {
  const found = router.table.routes.filter((route) =>
    fullNameOf(route).toLowerCase().includes(part.toLowerCase()),
  )
  if (found.length > 0) return found
  const hint = didYouMean(part, router.table.names.keys()) || ' Run "loadway routes" for the list.'
  throw new Error(`No route is named "${part}".${hint}`)
}

/** `loadway routes`: all routes, the one of a name, or those whose names hold a text. */
export async function printRoutes(
  root: string,
  name: string | undefined,
  { json }: { json: boolean },
): Promise<void> {
  const { router } = await inspectApp(root)
  const exact = name === undefined ? undefined : router.table.variants(name)
  const routes = (exact ?? (name ? routesWith(router, name) : router.table.routes)).map((route) =>
    describeRoute(router, route),
  )
  if (json) console.log(JSON.stringify(routes, null, 2))
  else console.log(exact ? routes.map(formatDetails).join('\n\n') : formatList(routes))
}
