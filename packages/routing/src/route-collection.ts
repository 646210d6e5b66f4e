import { InvalidRouteError } from './errors.ts'
import { matchPattern } from './match-pattern.ts'
import { type AliasConfig, type RouteConfig, routeFromConfig } from './route-config.ts'
import { RouteTable } from './route-table.ts'
import { checkKeys, Route } from './route.ts'
import type { Scope } from './scope.ts'
import type { Condition, Localized, Requirements, RouteParams } from './types.ts'
import { decodePath } from './url-encoding.ts'

/** Routes and other collections, in order, with settings that hold for all of them. */
export class RouteCollection {
  /** @internal */
  readonly members: (Route | RouteCollection)[] = []
  /** @internal */
  readonly aliases = new Map<string, AliasConfig>()
  /** @internal */
  readonly scope: Scope = {}
  /**
   * Rises with every change in the subtree, so that a router knows when its table is stale.
   * @internal
   */
  revision = 0
  readonly #names = new Set<string>()
  readonly #parents: RouteCollection[] = []

  constructor(prefix: Localized = '', routes: Route[] = [], collections: RouteCollection[] = []) {
    this.setPathPrefix(prefix).addRoutes(routes).addCollections(collections)
  }

  /** Makes a collection from Symfony's route keys, by name. */
  static fromConfig(config: Record<string, RouteConfig | AliasConfig>): RouteCollection {
    const collection = new RouteCollection()
    for (const [name, entry] of Object.entries(config)) {
      if (!entry || typeof entry !== 'object') throw new InvalidRouteError(name, 'it needs a "path" key.')
      if ('alias' in entry) {
        checkKeys(name, entry, ['alias', 'deprecated'])
        collection.addAlias(name, entry.alias, entry.deprecated)
      } else {
        collection.addRoute(routeFromConfig(name, entry))
      }
    }
    return collection
  }

  /** Keeps reactive state from wrapping it in a proxy, through which private fields fail. */
  get [Symbol.toStringTag](): string {
    return 'RouteCollection'
  }

  /** Adds a route after all that is there. */
  addRoute(route: Route): this {
    return this.addRoutes([route])
  }

  /** Adds routes in order. */
  addRoutes(routes: Route[]): this {
    routes.forEach((route) => {
      this.#claim(route.getName())
      route.setCollection(this)
      this.members.push(route)
    })
    return this.configure()
  }

  /** Nests a collection after all that is there. */
  addCollection(collection: RouteCollection): this {
    collection.#parents.push(this)
    this.members.push(collection)
    return this.configure()
  }

  /** Nests collections in order. */
  addCollections(collections: RouteCollection[]): this {
    for (const collection of collections) this.addCollection(collection)
    return this
  }

  /** Lets `generate` know the route `target` as `name` too. */
  addAlias(name: string, target: string, deprecated?: AliasConfig['deprecated']): this {
    this.#claim(name)
    this.aliases.set(name, { alias: target, deprecated })
    return this.configure()
  }

  /** Its own routes. */
  getRoutes(): Route[] {
    return this.members.filter((member) => member instanceof Route)
  }

  /** The collections directly in it. */
  getCollections(): RouteCollection[] {
    return this.members.filter((member) => member instanceof RouteCollection)
  }

  /** The routes of the whole subtree, in order of definition. */
  getFlattenedRoutes(): Route[] {
    return this.members.flatMap((member) => (member instanceof Route ? member : member.getFlattenedRoutes()))
  }

  /** The route of the subtree that has this name, name prefixes included, or this alias. */
  findRouteByName(name: string): Route | undefined {
    return new RouteTable(this).find(name)?.route
  }

  /** The first route of the subtree whose full pattern is, or fits, this path. */
  findRouteByPath(path: string): Route | undefined {
    const { routes } = new RouteTable(this)
    const decoded = decodePath(path)
    const found =
      routes.find((route) => route.path === path) ??
      routes.find((route) => matchPattern(route.pathPattern, decoded, {}))
    return found?.route
  }

  /** Its own prefix, as it was given. */
  getPathPrefix(): Localized {
    return this.scope.prefix ?? ''
  }

  /** Sets what goes before every path of the subtree. */
  setPathPrefix(prefix: Localized): this {
    if (Array.isArray(prefix))
      throw new TypeError('A RouteCollection takes its prefix first, then its routes.')
    return this.configure({ prefix })
  }

  /** Puts a text before every name of the subtree. */
  addNamePrefix(prefix: string): this {
    return this.configure({ namePrefix: prefix + (this.scope.namePrefix ?? '') })
  }

  /** Gives defaults to the whole subtree. As in Symfony, this and the settings below override a route's own. */
  addDefaults(defaults: RouteParams): this {
    return this.configure({ defaults: { ...this.scope.defaults, ...defaults } })
  }

  /** Gives requirements to the whole subtree. */
  addRequirements(requirements: Requirements): this {
    return this.configure({ requirements: { ...this.scope.requirements, ...requirements } })
  }

  /** Sets the host of the whole subtree. */
  setHost(host: Localized): this {
    return this.configure({ host })
  }

  /** Sets the schemes of the whole subtree. */
  setSchemes(schemes: string | string[]): this {
    return this.configure({ schemes })
  }

  /** Sets the methods of the whole subtree. */
  setMethods(methods: string | string[]): this {
    return this.configure({ methods })
  }

  /** Sets the condition of the whole subtree. */
  setCondition(condition: Condition | string): this {
    return this.configure({ condition })
  }

  /** @internal */
  configure(scope?: Scope): this {
    Object.assign(this.scope, scope)
    this.revision++
    for (const parent of this.#parents) parent.configure()
    return this
  }

  #claim(name: string): void {
    if (this.#names.has(name)) throw new InvalidRouteError(name, 'the name is used twice. Rename one.')
    this.#names.add(name)
  }
}
