import { InvalidRouteError } from './errors.ts'
import { fillParameters, hasReference } from './parameters.ts'
import { compilePattern, own, type Pattern } from './pattern.ts'
import type { RouteCollection } from './route-collection.ts'
import type { Route } from './route.ts'
import type { Scope } from './scope.ts'
import type { Condition, ConditionCompiler, Localized, Requirements, RouteParams } from './types.ts'

/** What a router adds to the definitions. */
export interface CompileOptions {
  /** The values of `%name%`. Without them, references stay as they are and conditions stay text. */
  parameters?: RouteParams
  compileCondition?: ConditionCompiler
}

/** A place in a tree of collections: all that they and the router set for it, merged. */
export interface Surroundings extends Scope, CompileOptions {
  namePrefix: string
  /** Outermost first. */
  collections: RouteCollection[]
  /** The innermost prefix that is given by locale. */
  localizedPrefix?: Localized
  /** Whether they leave the placeholders of a route as it has them. */
  isPlain?: boolean
}

// Shared by all routes that have no list of their own, hence frozen.
const ANY = /* @__PURE__ */ Object.freeze([]) as never[]

/** `fr-CA` gives `fr`, and `fr` the empty text. */
export function parentLocale(locale: string): string {
  return locale.replace(/[-_]?[^-_]*$/, '')
}

function withSlash(path: string): string {
  return path && path[0] !== '/' ? `/${path}` : path
}

/** A route as it is matched: in one locale, with all that its collections and the parameters add. */
export class CompiledRoute {
  /** With its name prefixes. The locales of one route share it. */
  declare readonly name: string
  declare readonly locale: string | undefined
  declare readonly route: Route
  /** The collections around it, outermost first. */
  declare readonly collections: RouteCollection[]
  /** The full pattern. */
  declare readonly path: string
  declare readonly host: string
  declare readonly defaults: RouteParams
  declare readonly requirements: Requirements
  /** Upper case; empty for any. */
  declare readonly methods: string[]
  /** Lower case; empty for any. */
  declare readonly schemes: string[]
  declare readonly priority: number
  /** As it was written. */
  declare readonly condition: Condition | string | undefined
  /** The condition as a function, unless it is a text whose language is not loaded. */
  declare readonly test: Condition | undefined
  declare readonly hostPattern: Pattern | undefined
  readonly #around: Surroundings
  #pathPattern: Pattern | undefined

  // Every page load runs this for every route, with cold code, so what is not set costs one test.
  constructor(route: Route, around: Surroundings, locale?: string) {
    const { name, pattern, defaults, requirements, options } = route.definition
    const { collections, host = options.host, condition = options.condition } = around
    const { methods = options.methods, schemes = options.schemes } = around
    this.#around = around
    this.name = around.namePrefix + name
    this.locale = locale
    this.route = route
    this.collections = collections
    this.methods = methods ? this.#list(methods).map((method) => method.toUpperCase()) : ANY
    this.schemes = schemes ? this.#list(schemes).map((scheme) => scheme.toLowerCase()) : ANY
    this.priority = around.priority ?? options.priority ?? 0
    this.condition = typeof condition === 'string' ? this.#localize(condition) : condition
    this.test = typeof this.condition === 'string' ? this.#compileCondition(this.condition) : this.condition

    // The Route has checked its own pattern. If nothing changes that, it is compiled when a URL comes near.
    const isPlain = !host && !locale && around.isPlain && !hasReference(pattern, defaults, requirements)
    this.defaults = isPlain ? defaults : this.#merge(defaults, around.defaults)
    this.requirements = isPlain ? requirements : this.#merge(requirements, around.requirements)
    if (locale) this.defaults._locale = this.requirements._locale = locale
    this.host = host ? this.#localize(host) : ''

    let path = withSlash(isPlain ? (pattern as string) : this.#localize(pattern))
    for (let depth = collections.length; depth--;) {
      const { prefix, bareRoot } = collections[depth]!.scope
      if (!prefix) continue
      path = withSlash(this.#localize(prefix)).replace(/\/+$/, '') + (bareRoot && path === '/' ? '' : path)
    }
    this.path = path || '/'
    if (!isPlain) this.#pathPattern = compilePattern(this.path, this)
    this.hostPattern = this.host ? compilePattern(this.host, this, this.#pathPattern) : undefined
  }

  get pathPattern(): Pattern {
    return (this.#pathPattern ??= compilePattern(this.path, this))
  }

  get metadata(): RouteParams {
    return { ...this.route.getMeta(), ...this.#around.metadata }
  }

  #fill<T>(value: T): T {
    const { parameters } = this.#around
    return parameters ? fillParameters(value, parameters, this.name) : value
  }

  #merge<T>(values: Record<string, T>, inherited?: Record<string, T>): Record<string, T> {
    const merged = { ...values, ...inherited }
    for (const key in merged) merged[key] = this.#fill(merged[key]!)
    return merged
  }

  #list(value: string | string[]): string[] {
    return String(this.#fill(value)).match(/[^\s,|]+/g) ?? []
  }

  #localize(texts: Localized): string {
    if (typeof texts === 'string') return `${this.#fill(texts)}`
    const locale = `${this.defaults._locale}`
    for (let tag = locale; tag; tag = parentLocale(tag)) {
      if (own(texts, tag) != null) return this.#localize(texts[tag]!)
    }
    throw new InvalidRouteError(this.name, `${JSON.stringify(texts)} lacks the locale "${locale}". Add it.`)
  }

  #compileCondition(source: string): Condition | undefined {
    const { parameters, compileCondition } = this.#around
    try {
      return parameters && source ? compileCondition?.(source) : undefined
    } catch (error) {
      throw new InvalidRouteError(this.name, (error as Error).message)
    }
  }
}

/** Compiles a route once for each of its locales. */
export function compileRoute(route: Route, around: Surroundings): CompiledRoute[] {
  // The innermost text that is given by locale decides which there are, unless the route names its own.
  let texts = route.definition.pattern
  if (typeof texts === 'string') {
    texts = around.localizedPrefix ?? around.host ?? route.definition.options.host ?? ''
    if (typeof texts === 'string' || route.definition.defaults._locale)
      return [new CompiledRoute(route, around)]
  }
  return Object.keys(texts).map((locale) => new CompiledRoute(route, around, locale))
}
