import type { CompiledRoute } from './compile-route.ts'
import type { Placeholder } from './pattern.ts'

/** A route that may fit a path. */
export interface Candidate {
  route: CompiledRoute
  /** Its place in matching order. */
  rank: number
  /** The segment that each placeholder takes, if every one takes a whole segment. */
  slots: number[] | undefined
}

interface Node {
  literals: Map<string, Node> | undefined
  wildcard: Node | undefined
  /** Routes whose last segment leads here. */
  ending: Candidate[]
  /** Routes whose rest may be any number of segments. */
  open: Candidate[]
}

// Requirements such as `\d+`, `[a-z-]+` and `en|fr`, which plainly cannot match a slash.
const WITHIN_SEGMENT = /^\^\(\?:(\\[dw]|\[(\w(-\w)?|\\[dw])+-?\]|[\w|()+*?{},^$-])+$/

/** Whether a placeholder's value is sure to hold no slash. */
export function staysInSegment({ requirement }: Placeholder): boolean {
  return !requirement || WITHIN_SEGMENT.test(requirement.source)
}

function createNode(): Node {
  return { literals: undefined, wildcard: undefined, ending: [], open: [] }
}

function collect(node: Node, segments: string[], depth: number, found: Candidate[]): void {
  for (let current: Node | undefined = node; current; depth++) {
    for (const candidate of current.open) found.push(candidate)
    if (depth === segments.length) {
      for (const candidate of current.ending) found.push(candidate)
      return
    }
    const literal: Node | undefined = current.literals?.get(segments[depth]!)
    if (literal && current.wildcard) collect(current.wildcard, segments, depth + 1, found)
    current = literal ?? current.wildcard
  }
}

/** A tree of path segments, which narrows any number of routes down to the few that may fit. */
export class RouteIndex {
  readonly #root = createNode()

  constructor(routes: CompiledRoute[]) {
    routes.forEach((route, rank) => this.#add(route, rank))
  }

  #add(route: CompiledRoute, rank: number): void {
    // No literal text has a brace, so `{` can stand for a value within a segment and `}` for any other.
    let shape = ''
    for (const placeholder of route.pathPattern.placeholders) {
      const isWithin = placeholder.remainder === undefined && staysInSegment(placeholder)
      shape += placeholder.before + (isWithin ? '{' : '}')
    }
    const segments = (shape + route.pathPattern.tail).split('/')
    let node = this.#root
    let slots: number[] | undefined = []
    for (let depth = 1; depth < segments.length; depth++) {
      const segment = segments[depth]!
      if (segment.includes('}')) return void node.open.push({ route, rank, slots: undefined })
      if (segment.includes('{')) {
        if (segment === '{') slots?.push(depth)
        else slots = undefined
        node = node.wildcard ??= createNode()
      } else {
        const literals = (node.literals ??= new Map())
        if (!literals.has(segment)) literals.set(segment, createNode())
        node = literals.get(segment)!
      }
    }
    node.ending.push({ route, rank, slots })
  }

  /** The routes that may fit the segments of a path, in matching order. */
  lookup(segments: string[]): Candidate[] {
    const found: Candidate[] = []
    collect(this.#root, segments, 1, found)
    return found.length > 1 ? found.sort((a, b) => a.rank - b.rank) : found
  }
}
