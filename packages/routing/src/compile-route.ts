import { InvalidRouteError } from './errors.ts'
import { fillParameters } from './parameters.ts'
import { compilePattern, own, type Pattern } from './pattern.ts'
import type { RouteCollection } from './route-collection.ts'
import type { Route } from './route.ts'
import type { Scope } from './scope.ts'
import type { Condition, ConditionCompiler, Localized, Requirements, RouteParams } from './types.ts'

/** A route as it is matched: in one locale, with all that its collections and the parameters add. */
export interface CompiledRoute {
  /** With its name prefixes. The locales of one route share it. */
  name: string
  locale: string | undefined
  route: Route
  /** The collections around it, outermost first. */
  collections: RouteCollection[]
  /** The full pattern. */
  path: string
  host: string
  defaults: RouteParams
  requirements: Requirements
  metadata: RouteParams
  /** Upper case; empty for any. */
  methods: string[]
  /** Lower case; empty for any. */
  schemes: string[]
  priority: number
  /** As it was written. */
  condition: Condition | string | undefined
  /** The condition as a function, unless it is a text whose language is not loaded. */
  test: Condition | undefined
  pathPattern: Pattern
  hostPattern: Pattern | undefined
}

/** What a router adds to the definitions. */
export interface CompileOptions {
  /** The values of `%name%`. Without them, references stay as they are and conditions stay text. */
  parameters?: RouteParams
  compileCondition?: ConditionCompiler
}

/** `fr-CA` gives `fr`, and `fr` the empty text. */
export function parentLocale(locale: string): string {
  return locale.replace(/[-_]?[^-_]*$/, '')
}

function listOf(value: string | string[] | undefined): string[] {
  return value ? (String(value).match(/[^\s,|]+/g) ?? []) : []
}

function withSlash(path: string): string {
  return path && path[0] !== '/' ? `/${path}` : path
}

/** Compiles a route once for each of its locales. `scope` is what `collections` set, merged. */
export function compileRoute(
  route: Route,
  collections: RouteCollection[],
  scope: Scope,
  { parameters, compileCondition = scope.compileCondition }: CompileOptions,
): CompiledRoute[] {
  const name = scope.namePrefix + route.getName()
  const { options } = route
  const ownLocale = route.getDefaults()._locale as string | undefined
  const hosts = scope.host ?? options.host ?? ''
  const fill = <T>(value: T): T => (parameters ? fillParameters(value, parameters, name) : value)

  function fillAll<T>(values: Record<string, T>): Record<string, T> {
    for (const key in values) values[key] = fill(values[key]!)
    return values
  }

  function compile(locale?: string): CompiledRoute {
    function localize(texts: Localized): string {
      if (typeof texts === 'string') return fill(texts)
      for (let tag = locale ?? ownLocale; tag; tag = parentLocale(tag))
        if (own(texts, tag) != null) return fill(texts[tag]!)
      throw new InvalidRouteError(
        name,
        `${JSON.stringify(texts)} lacks the locale "${locale ?? ownLocale}". Add it.`,
      )
    }

    let path = withSlash(localize(route.getPattern()))
    for (let depth = collections.length; depth--;) {
      const { prefix, bareRoot } = collections[depth]!.scope
      if (prefix)
        path = withSlash(localize(prefix)).replace(/\/+$/, '') + (bareRoot && path === '/' ? '' : path)
    }
    path ||= '/'
    const host = localize(hosts)
    const defaults = fillAll(Object.assign(route.getDefaults(), scope.defaults))
    const requirements = fillAll(Object.assign(route.getRequirements(), scope.requirements))
    if (locale) defaults._locale = requirements._locale = locale

    const owner = { name, defaults, requirements }
    const pathPattern = compilePattern(path, owner)
    const hostPattern = host ? compilePattern(host, owner, true) : undefined
    const condition = fill(scope.condition ?? options.condition) || undefined
    return {
      name,
      locale,
      route,
      collections,
      path,
      host,
      defaults,
      requirements,
      metadata: scope.metadata ? { ...route.getMeta(), ...scope.metadata } : route.getMeta(),
      methods: listOf(fill(scope.methods ?? options.methods)).map((method) => method.toUpperCase()),
      schemes: listOf(fill(scope.schemes ?? options.schemes)).map((scheme) => scheme.toLowerCase()),
      priority: scope.priority ?? options.priority ?? 0,
      condition,
      test: typeof condition === 'string' ? compileText(condition) : condition,
      pathPattern,
      hostPattern,
    }
  }

  function compileText(condition: string): Condition | undefined {
    try {
      return parameters && compileCondition?.(condition)
    } catch (error) {
      throw new InvalidRouteError(name, (error as Error).message)
    }
  }

  // The innermost text that is given by locale decides which locales there are, unless the route names one.
  if (ownLocale && typeof route.getPattern() === 'string') return [compile()]
  const localized = [hosts, ...collections.map(({ scope }) => scope.prefix), route.getPattern()].findLast(
    (texts) => texts && typeof texts === 'object',
  )
  return localized ? Object.keys(localized).map(compile) : [compile()]
}
