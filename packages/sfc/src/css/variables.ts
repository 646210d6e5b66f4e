import type { Place } from '../job.ts'
import { shortHash } from '../short-hash.ts'
import { closingBracket, descendants, isDeclaration, STRING, type CssNode } from './tree.ts'

/** A `v-bind()` in CSS. */
export interface CssVariable {
  /** The custom property, without its dashes. */
  name: string
  expression: string
  place: Place
}

/** Replaces each `v-bind(expression)` by a custom property. */
export function bindVariables(nodes: CssNode[], scopeId: string): CssVariable[] {
  const variables: CssVariable[] = []
  const calls = new RegExp(String.raw`${STRING}|(v-bind\s*)\(`, 'g')
  for (const node of descendants(nodes, true)) {
    if (!isDeclaration(node) || !node.head.includes('v-bind')) continue
    for (let match = calls.exec(node.head); match; match = calls.exec(node.head)) {
      if (!match[1]) continue
      const end = closingBracket(node.head, calls.lastIndex - 1)
      const expression = node.head
        .slice(calls.lastIndex, end - 1)
        .trim()
        .replace(/^(["'])([^]*)\1$/, '$2')
      const name = `v${shortHash(scopeId + expression)}`
      variables.push({ name, expression, place: node.place })
      node.head = `${node.head.slice(0, match.index)}var(--${name})${node.head.slice(end)}`
      calls.lastIndex = match.index
    }
  }
  return variables
}
