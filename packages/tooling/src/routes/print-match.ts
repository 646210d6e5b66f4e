import { RequestContext, type RouteMatch, type Router } from '@loadway/routing'
import { type Explanation, explainMatch } from '@loadway/routing/explain'
import { inspectApp } from '../analysis/inspect-app.ts'
import { withPageGlobals } from '../analysis/page-globals.ts'
import { describeRoute, formatValues, fullNameOf, publicValues } from './describe-route.ts'
import { parseAddress } from './parse-address.ts'
import { formatTable } from './table.ts'

/** The request that `loadway match` makes. Each part overrides that of the URL. */
export interface MatchOptions {
  method?: string
  host?: string
  scheme?: string
}

function formatWinner(router: Router, { route, params }: RouteMatch): string {
  const { _redirect: redirect, _route, ...values } = params
  const { target, within } = describeRoute(router, route)
  const rows = [
    ['Path', route.host + route.path],
    ['Target', target],
    ['Within', within.join(' > ')],
    ['Parameters', formatValues(publicValues(values))],
    [
      'Redirect',
      redirect ? `first to ${redirect.path}${redirect.scheme ? ` over ${redirect.scheme}` : ''}` : '',
    ],
  ]
  return formatTable(
    rows.filter(([, value]) => value),
    '  ',
  )
}

function printMisses(title: string, misses: Explanation[]): void {
  if (misses.length === 0) return
  const rows = misses.map(({ route, reason }) => [fullNameOf(route), route.path, reason])
  console.log(`\n${title}\n${formatTable(rows, '  ')}`)
}

/** `loadway match`. Gives whether a route takes the URL. */
export async function printMatch(root: string, text: string, options: MatchOptions): Promise<boolean> {
  const { router } = await inspectApp(root)
  const { url, host, scheme } = parseAddress(text)
  const context = new RequestContext({
    ...router.context,
    method: options.method,
    host: options.host ?? host,
    scheme: options.scheme ?? scheme,
  })
  const { outcome, explanations } = await withPageGlobals(async () => ({
    outcome: router.resolve(url, context),
    explanations: explainMatch(router, url, context),
  }))

  if (outcome instanceof Error) {
    console.log(`${context.method} ${url} matches no route (${outcome.name}).`)
    printMisses(
      'Near misses:',
      explanations.filter(({ near }) => near),
    )
    return false
  }
  const position = explanations.findIndex(({ route }) => route === outcome.route)
  console.log(
    `${context.method} ${url} matches ${fullNameOf(outcome.route)}\n${formatWinner(router, outcome)}`,
  )
  printMisses(
    'Earlier near misses:',
    explanations.slice(0, position).filter(({ near }) => near),
  )
  const later = explanations.slice(position + 1).filter(({ verdict }) => verdict === 'match')
  printMisses(
    'Later routes:',
    later.map((found) => ({ ...found, reason: 'it fits too, but comes later' })),
  )
  return true
}
