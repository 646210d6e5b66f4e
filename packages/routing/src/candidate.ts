import type { CompiledRoute } from './compile-route.ts'
import { matchPattern } from './match-pattern.ts'
import type { Placeholder } from './pattern.ts'
import type { MatchedParams } from './types.ts'

/** For each segment, its text or the placeholder that takes all of it. */
export type Layout = (string | Placeholder)[]

// Requirements such as `\d+`, `[a-z-]+`, `[^/]+` and `en|fr`, which plainly cannot match a slash.
const WITHIN_SEGMENT = /^\^\(\?:(\\[dw]|\[(\w(-\w)?|\\[dw]|\\x2d)+-?\]|\[\^\/\]|[\w|()+*?{},^$-])+$/

/** Whether a placeholder's value is sure to hold no slash. */
export function staysInSegment({ requirement }: Placeholder): boolean {
  return !requirement || WITHIN_SEGMENT.test(requirement.source)
}

/** The segments of a route, where `{` stands for a value within a segment and `}` for any other. */
export function shapeOf({ pathPattern: { placeholders, tail } }: CompiledRoute): string[] {
  const marks = placeholders.map(
    (each) => each.before + (each.remainder === undefined && staysInSegment(each) ? '{' : '}'),
  )
  return (marks.join('') + tail).split('/')
}

/** A route at its place in the index, with what makes it quick to try. */
export class Candidate {
  /** Of the segments from `#depth` on; none if a placeholder is not exactly one segment. */
  readonly #layout: Layout | undefined
  readonly #depth: number
  /** Copying an object that has every key is faster than adding them. */
  readonly #template: MatchedParams
  /** Whether it asks nothing of a request but its path. */
  readonly isFree: boolean
  readonly route: CompiledRoute
  /** Its place in matching order. */
  readonly rank: number

  /** The index vouches for the literal segments before `depth`. */
  constructor(route: CompiledRoute, rank: number, depth: number, layouts: Map<string, Layout>) {
    const { placeholders } = route.pathPattern
    const shape = shapeOf(route)
    const start = shape.slice(0, depth).includes('{') ? shape.indexOf('{') : depth
    const values = Object.entries(route.defaults)
    let count = 0
    const layout = shape.slice(start).map((segment) => (segment === '{' ? placeholders[count++]! : segment))
    if (count === placeholders.length) {
      // Routes that end alike share a layout, which keeps a large table within the processor's cache.
      const key = layout
        .map((part) => (typeof part === 'string' ? `/${part}` : `/{${part.name}}${part.requirement}`))
        .join('')
      if (!layouts.has(key)) layouts.set(key, layout)
      this.#layout = layouts.get(key)
      for (const { name } of placeholders) values.push([name, ''])
    }
    this.#depth = start
    this.#template = Object.fromEntries([...values, ['_route', route.name]]) as MatchedParams
    this.isFree = !(route.host || route.condition || route.methods.length || route.schemes.length)
    this.route = route
    this.rank = rank
  }

  /** The defaults and the parameters of a decoded path, if it fits. */
  read(path: string, segments: string[]): MatchedParams | undefined {
    const layout = this.#layout
    if (!layout) {
      const params = { ...this.#template }
      return matchPattern(this.route.pathPattern, path, params) ? params : undefined
    }
    if (layout.length + this.#depth !== segments.length) return undefined
    for (let index = 0; index < layout.length; index++) {
      const part = layout[index]!
      const value = segments[index + this.#depth]!
      if (typeof part === 'string' ? part !== value : !(part.requirement?.test(value) ?? value))
        return undefined
    }
    const params = { ...this.#template }
    for (let index = 0; index < layout.length; index++) {
      const part = layout[index]!
      if (typeof part !== 'string') params[part.name] = segments[index + this.#depth]
    }
    return params
  }
}
