import { InvalidRouteError } from './errors.ts'
import { didYouMean } from './nearest-name.ts'
import { checkPattern, own, type PatternOwner } from './pattern.ts'
import type { RouteCollection } from './route-collection.ts'
import type { Localized, Requirements, RouteOptions, RouteParams } from './types.ts'

/** The keys of a route's `options`. */
export const OPTION_KEYS = ['host', 'schemes', 'methods', 'condition', 'priority']

/** Throws for the first key that is not a known one. */
export function checkKeys(route: string, settings: object, known: readonly string[]): void {
  for (const key in settings) {
    if (known.includes(key)) continue
    const remedy = didYouMean(key, known) || ` The keys are ${known.join(', ')}.`
    throw new InvalidRouteError(route, `unknown key "${key}".${remedy}`)
  }
}

/** What a route was made with. */
export interface RouteDefinition extends PatternOwner {
  pattern: Localized
  metadata: RouteParams
  options: RouteOptions
}

/** A named pattern, with its defaults and requirements. */
export class Route {
  /** @internal */
  declare readonly definition: RouteDefinition
  #collection: RouteCollection | undefined

  /** `defaults` may be just the controller. A wrong definition throws an `InvalidRouteError`. */
  constructor(
    name: string,
    pattern: Localized,
    defaults: RouteParams | string = {},
    requirements: Requirements = {},
    metadata: RouteParams = {},
    options: RouteOptions = {},
  ) {
    checkKeys(name, options, OPTION_KEYS)
    this.definition = {
      name,
      pattern,
      defaults: typeof defaults === 'string' ? { _controller: defaults } : { ...defaults },
      requirements: { ...requirements },
      metadata: metadata ?? {},
      options: options ?? {},
    }
    // Failing here puts the line of the definition in the stack.
    if (name && typeof pattern === 'string') {
      checkPattern(pattern, this.definition)
      return
    }
    const paths = Object.values(pattern ?? {})
    if (!name || !paths.length || paths.some((path) => typeof path !== 'string')) {
      throw new InvalidRouteError(name, 'it needs a name and a path, such as "/blog/{slug}".')
    }
    // On copies, since each locale has its own inline defaults and requirements.
    for (const path of paths) {
      checkPattern(path, { name, defaults: this.getDefaults(), requirements: this.getRequirements() })
    }
  }

  /** Keeps reactive state from wrapping it in a proxy, through which private fields fail. */
  get [Symbol.toStringTag](): string {
    return 'Route'
  }

  /** The name, without the name prefixes of its collections. */
  getName(): string {
    return this.definition.name
  }

  /** The pattern as it was written, without the prefixes of its collections. */
  getPattern(): Localized {
    return this.definition.pattern
  }

  /** A copy of its own defaults. */
  getDefaults(): RouteParams {
    return { ...this.definition.defaults }
  }

  /** A copy of its own requirements. */
  getRequirements(): Requirements {
    return { ...this.definition.requirements }
  }

  /** All of the metadata, or one value of it. */
  getMeta(): RouteParams
  getMeta(key: string): unknown
  getMeta(key?: string): unknown {
    return key === undefined ? this.definition.metadata : own(this.definition.metadata, key)
  }

  /** The collection that it was last added to. */
  getCollection(): RouteCollection | undefined {
    return this.#collection
  }

  /** Records its collection; `addRoute` does this. */
  setCollection(collection: RouteCollection): void {
    this.#collection = collection
  }
}
