import type { ESTree } from 'vite'
import { nameOf, unwrap } from '../analysis/syntax.ts'

/** The keys of an object literal, when they are all spelt out. */
export function keysOf(wrapped: ESTree.Node | undefined): string[] | undefined {
  const node = wrapped && unwrap(wrapped)
  if (node?.type === 'ExpressionStatement') return keysOf(node.expression)
  if (node?.type !== 'ObjectExpression') return undefined
  const keys = node.properties.map((property) =>
    property.type === 'Property' ? nameOf(property) : undefined,
  )
  return keys.every((key) => key !== undefined) ? keys : undefined
}
