import type { AnyNode } from 'acorn'

function isNode(value: unknown): value is AnyNode {
  return typeof (value as AnyNode | null)?.type === 'string'
}

/** The nodes directly below a node, each with the key that holds it. */
export function childrenOf(node: AnyNode): [key: string, child: AnyNode][] {
  const children: [string, AnyNode][] = []
  for (const [key, value] of Object.entries(node)) {
    for (const item of Array.isArray(value) ? value : [value]) if (isNode(item)) children.push([key, item])
  }
  return children
}

/** Visits a node and all below it, except below a node for which `visit` returns `false`. */
export function walk(root: AnyNode, visit: (node: AnyNode) => boolean | void): void {
  const waiting = [root]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (visit(node) !== false) for (const [, child] of childrenOf(node).reverse()) waiting.push(child)
  }
}
