import type { CompiledRoute } from './compile-route.ts'
import { RouteNotFoundError } from './errors.ts'
import { type GeneratedUrl, generateUrl, type UrlStyle } from './generator.ts'
import { type MatchOutcome, matchUrl } from './matcher.ts'
import { didYouMean } from './nearest-name.ts'
import { RequestContext, type RequestContextInit } from './request-context.ts'
import type { RouteCollection } from './route-collection.ts'
import { RouteIndex } from './route-index.ts'
import { RouteTable } from './route-table.ts'
import type { ConditionCompiler, MatchedParams, RouteParams } from './types.ts'

/** What a router adds to its routes. */
export interface RouterOptions {
  /** The values of `%name%` in definitions. */
  parameters?: RouteParams
  /** The locale of a localised route that lacks the context's. */
  defaultLocale?: string
  /** @internal */
  compileCondition?: ConditionCompiler
}

const ORIGIN = /^(?:(\w+):)?\/\/([^/?#]+)/

/** Matches URLs to routes, and writes the URLs of routes. It follows later changes to its collection. */
export class Router {
  /** The request that URLs are matched for and written from. It can be replaced at any time. */
  declare context: RequestContext
  readonly #collection: RouteCollection
  readonly #options: RouterOptions
  #revision = -1
  #table!: RouteTable
  #index!: RouteIndex

  /** A wrong definition throws an `InvalidRouteError`. */
  constructor(collection: RouteCollection, context: RequestContextInit = {}, options: RouterOptions = {}) {
    this.context = context instanceof RequestContext ? context : new RequestContext(context)
    this.#collection = collection
    this.#options = { ...options, parameters: options.parameters ?? {} }
    this.#refresh()
  }

  /** Keeps reactive state from wrapping it in a proxy, through which private fields fail. */
  get [Symbol.toStringTag](): string {
    return 'Router'
  }

  #refresh(): void {
    if (this.#revision === this.#collection.revision) return
    const table = new RouteTable(this.#collection, this.#options)
    for (const alias of table.aliases.keys()) table.variants(alias)
    this.#table = table
    this.#index = new RouteIndex(table.routes)
    this.#revision = this.#collection.revision
  }

  /** Loads the language of conditions, if a route has one as a text and the router lacks it. */
  async prepare(): Promise<void> {
    if (!this.table.routes.some(({ condition, test }) => condition && !test)) return
    this.#options.compileCondition = (await import('./condition/compile-condition.ts')).compileCondition
    this.#revision = -1
    this.#refresh()
  }

  /** Gives the defaults, parameters and `_route` of the first route that fits, or throws. */
  match(url: string): MatchedParams {
    const outcome = this.#resolveWithOrigin(url) ?? this.resolve(url)
    if (outcome instanceof Error) throw outcome
    return outcome.params
  }

  // `//a/b` can be a path too, so it names a host only when that leads to a route which has one.
  #resolveWithOrigin(url: string): MatchOutcome | undefined {
    const [origin, scheme, host] = ((url[0] !== '/' || url[1] === '/') && ORIGIN.exec(url)) || []
    if (!origin) return undefined
    const context = new RequestContext({ ...this.context, host, scheme: scheme ?? this.context.scheme })
    const outcome = this.resolve(url.slice(origin.length), context)
    return scheme || (!(outcome instanceof Error) && outcome.route.host) ? outcome : undefined
  }

  /** The shortest URL of a route. */
  generate(name: string, params: RouteParams = {}, absolute = false): string {
    const { origin, path } = this.generateParts(name, params, { absolute })
    return origin + path
  }

  /** The path of a route with its defaults written out, then query and fragment; never a host. */
  generatePath(name: string, params: RouteParams = {}): string {
    return this.generateParts(name, params, { keepDefaults: true }).path
  }

  /**
   * The compiled routes: `table.routes` is in matching order.
   * @internal
   */
  get table(): RouteTable {
    this.#refresh()
    return this.#table
  }

  /**
   * Matches a path with its query, and returns the error when no route fits.
   * @internal
   */
  resolve(url: string, context = this.context): MatchOutcome {
    this.#refresh()
    return matchUrl(this.#index, url, context)
  }

  /**
   * The route of a name or an alias, in the locale that `generate` would take.
   * @internal
   */
  find(name: string, locale?: unknown): CompiledRoute | undefined {
    const locales = locale ? [locale] : [this.context.parameters._locale, this.#options.defaultLocale]
    return this.table.find(name, ...locales)
  }

  /**
   * A URL with its origin apart, so that a `#` can go between.
   * @internal
   */
  generateParts(name: string, params: RouteParams = {}, style: UrlStyle = {}): GeneratedUrl {
    const route = this.find(name, params?._locale)
    const { names, aliases } = this.#table
    if (!route) {
      const locales = this.#table.variants(name)?.map(({ locale }) => locale)
      throw new RouteNotFoundError(
        locales
          ? `Route "${name}" has only the locales ${locales.join(', ')}. Give one as "_locale".`
          : `No route is named "${name}".${didYouMean(name, names.keys())}`,
      )
    }
    const deprecated = aliases.get(name)?.deprecated
    if (deprecated) {
      const message = deprecated.message || `The route alias "%alias_id%" is deprecated. Use "${route.name}".`
      console.warn(message.replaceAll('%alias_id%', name))
    }
    return generateUrl(route, params ?? {}, this.context, style, this.#options.defaultLocale)
  }
}
