import { InvalidRouteError } from './errors.ts'
import { didYouMean } from './nearest-name.ts'
import { compilePattern, own } from './pattern.ts'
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

/** A named pattern, with its defaults and requirements. */
export class Route {
  readonly #name: string
  readonly #pattern: Localized
  readonly #defaults: RouteParams
  readonly #requirements: Requirements
  readonly #metadata: RouteParams
  #collection: RouteCollection | undefined
  /** @internal */
  declare readonly options: RouteOptions

  /** `defaults` may be just the controller. A wrong definition throws an `InvalidRouteError`. */
  constructor(
    name: string,
    pattern: Localized,
    defaults: RouteParams | string = {},
    requirements: Requirements = {},
    metadata: RouteParams = {},
    options: RouteOptions = {},
  ) {
    const paths = typeof pattern === 'string' ? [pattern] : Object.values(pattern ?? {})
    if (!name || !paths.length || paths.some((path) => typeof path !== 'string')) {
      throw new InvalidRouteError(name, 'it needs a name and a path, such as "/blog/{slug}".')
    }
    checkKeys(name, options, OPTION_KEYS)
    this.#name = name
    this.#pattern = pattern
    this.#defaults = typeof defaults === 'string' ? { _controller: defaults } : { ...defaults }
    this.#requirements = { ...requirements }
    this.#metadata = metadata ?? {}
    this.options = options ?? {}
    // Failing here puts the line of the definition in the stack. Each locale has its own inline settings.
    for (const path of paths) {
      const defaults = path === pattern ? this.#defaults : this.getDefaults()
      const requirements = path === pattern ? this.#requirements : this.getRequirements()
      compilePattern(path, { name, defaults, requirements })
    }
  }

  /** The name, without the name prefixes of its collections. */
  getName(): string {
    return this.#name
  }

  /** The pattern as it was written, without the prefixes of its collections. */
  getPattern(): Localized {
    return this.#pattern
  }

  /** A copy of its own defaults. */
  getDefaults(): RouteParams {
    return { ...this.#defaults }
  }

  /** A copy of its own requirements. */
  getRequirements(): Requirements {
    return { ...this.#requirements }
  }

  /** All of the metadata, or one value of it. */
  getMeta(): RouteParams
  getMeta(key: string): unknown
  getMeta(key?: string): unknown {
    return key === undefined ? this.#metadata : own(this.#metadata, key)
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
