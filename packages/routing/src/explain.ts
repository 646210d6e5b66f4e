import type { CompiledRoute } from './compile-route.ts'
import { matchPattern, meetsRequirement } from './match-pattern.ts'
import { allowsMethod, allowsScheme, meetsCondition, pathOf } from './matcher.ts'
import type { Placeholder } from './pattern.ts'
import type { RequestContext } from './request-context.ts'
import type { PlacedTest } from './requirement.ts'
import type { Router } from './router.ts'
import { decodePath } from './url-encoding.ts'

/** How one route fares with a URL. */
export interface Explanation {
  route: CompiledRoute
  /** `match`, or the first thing that does not fit. */
  verdict: 'match' | 'path' | 'requirement' | 'trailing-slash' | 'host' | 'condition' | 'method' | 'scheme'
  /** False when the path is simply another one. */
  near: boolean
  /** The verdict in words, to follow the route's name. */
  reason: string
}

type Finding = [verdict: Explanation['verdict'], reason: string]

/** The requirement without which the path would fit. */
function brokenRequirement({ pathPattern, requirements }: CompiledRoute, path: string): Finding | undefined {
  const placeholders = pathPattern.placeholders.map((placeholder): Placeholder => {
    const placedTest: PlacedTest = (text, start, end) =>
      /^[^/]+$/.test(text.slice(start, end)) || meetsRequirement(placeholder, text, start, end)
    return placeholder.requirement ? { ...placeholder, placedTest } : placeholder
  })
  const values: Record<string, string> = Object.create(null)
  if (!matchPattern({ ...pathPattern, placeholders }, path, values)) return undefined
  let end = 0
  const broken = pathPattern.placeholders.find((placeholder) => {
    const value = values[placeholder.name]
    if (value === undefined) return false
    end += placeholder.before.length + value.length
    return !meetsRequirement(placeholder, path, end - value.length, end)
  })
  if (!broken) return undefined
  const { name } = broken
  return ['requirement', `"${name}" must match ${requirements[name]}, but is "${values[name]}"`]
}

function explainPath(route: CompiledRoute, path: string): Finding {
  const hasSlash = path.endsWith('/')
  if (path !== '/' && matchPattern(route.pathPattern, hasSlash ? path.slice(0, -1) : `${path}/`, {})) {
    return ['trailing-slash', `the path fits only ${hasSlash ? 'without its' : 'with a'} trailing slash`]
  }
  return brokenRequirement(route, path) ?? ['path', `the path does not fit ${route.path}`]
}

function examine(route: CompiledRoute, url: string, context: RequestContext): Finding {
  const path = decodePath(pathOf(url))
  const params = { ...route.defaults, _route: route.name }
  if (!matchPattern(route.pathPattern, path, params)) return explainPath(route, path)
  if (route.hostPattern && !matchPattern(route.hostPattern, context.host, params)) {
    return ['host', `the host ${context.host} does not fit ${route.host}`]
  }
  if (route.condition && !meetsCondition(route, url, context, params)) {
    const text = typeof route.condition === 'string' ? ` "${route.condition}"` : ''
    return ['condition', `the condition${text} does not hold`]
  }
  if (!allowsMethod(route, context.method)) {
    return ['method', `it takes ${route.methods.join(', ')}, not ${context.method}`]
  }
  if (!allowsScheme(route, context.scheme)) {
    return ['scheme', `it takes ${route.schemes.join(', ')}, not ${context.scheme}`]
  }
  return ['match', 'it fits']
}

/** Says of every route, in matching order, whether it fits a URL and why not. */
export function explainMatch(
  router: Router,
  url: string,
  context: RequestContext = router.context,
): Explanation[] {
  return router.table.routes.map((route) => {
    const [verdict, reason] = examine(route, url, context)
    return { route, verdict, near: verdict !== 'path', reason }
  })
}
