import { Candidate, type Layout, shapeOf } from './candidate.ts'
import type { CompiledRoute } from './compile-route.ts'

// Trying this many routes in turn is faster than hashing another segment.
const BUCKET_SIZE = 8

/** A route on its way down the tree. */
interface Entry {
  route: CompiledRoute
  rank: number
  /** Where its next segment begins, while all have been literal. */
  offset: number
}

interface Node {
  /** Its routes, until a URL first reaches it. */
  unsorted: Entry[] | undefined
  /** The routes to try for every URL that reaches it, in matching order. */
  candidates: Candidate[] | undefined
  /** By literal segment. */
  children: Map<string, Node> | undefined
  wildcard: Node | undefined
}

function createNode(unsorted: Entry[] = []): Node {
  return { unsorted, candidates: undefined, children: undefined, wildcard: undefined }
}

/** Reads literal segments from the text, so that a pattern is not compiled before a URL comes near it. */
function nextSegment(entry: Entry, depth: number): string | undefined {
  const { route, offset } = entry
  const end = route.path.indexOf('/', offset)
  const segment = route.path.slice(offset, end < 0 ? undefined : end)
  const isLiteral = offset <= route.path.length && !segment.includes('{')
  entry.offset = isLiteral ? offset + segment.length + 1 : route.path.length + 1
  return isLiteral ? segment : shapeOf(route)[depth]
}

/**
 * A tree of path segments, which narrows any number of routes down to the few that may fit.
 * A node sorts its routes when a URL first reaches it, so a page pays only for the branch that it visits.
 */
export class RouteIndex {
  readonly #root: Node
  readonly #layouts = new Map<string, Layout>()

  constructor(routes: CompiledRoute[]) {
    this.#root = createNode(routes.map((route, rank) => ({ route, rank, offset: 1 })))
  }

  /** The routes that may fit the segments of a path, in matching order. */
  lookup(segments: string[], node = this.#root, depth = 1): Candidate[] | undefined {
    if (node.unsorted) this.#sort(node, node.unsorted, depth)
    if (depth === segments.length) return node.candidates
    const child = node.children?.get(segments[depth]!)
    const found = merge(node.candidates, child && this.lookup(segments, child, depth + 1))
    return merge(found, node.wildcard && this.lookup(segments, node.wildcard, depth + 1))
  }

  #sort(node: Node, entries: Entry[], depth: number): void {
    const staying = entries.filter((entry) => {
      const segment = entries.length > BUCKET_SIZE ? nextSegment(entry, depth) : undefined
      if (segment === undefined || segment.includes('}')) return true
      const children = (node.children ??= new Map())
      let child = segment.includes('{') ? (node.wildcard ??= createNode()) : children.get(segment)
      if (!child) children.set(segment, (child = createNode()))
      child.unsorted.push(entry)
      return false
    })
    if (staying.length) {
      node.candidates = staying.map(({ route, rank }) => new Candidate(route, rank, depth, this.#layouts))
    }
    node.unsorted = undefined
  }
}

function merge(a: Candidate[] | undefined, b: Candidate[] | undefined): Candidate[] | undefined {
  return a && b ? [...a, ...b].sort((first, second) => first.rank - second.rank) : (a ?? b)
}
