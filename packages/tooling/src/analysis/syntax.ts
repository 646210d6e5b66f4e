import { type ESTree, parseSync, type ParseResult } from 'vite'

/** Parses a script as ESTree. Offsets count UTF-16 units, as those of a string do. */
export function parseScript(text: string, typescript: boolean): ParseResult {
  return parseSync(typescript ? 'script.ts' : 'script.js', text, { sourceType: 'module' })
}

/** An expression without the parentheses and type assertions around it. */
export function unwrap(node: ESTree.Node): ESTree.Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return unwrap(node.expression)
    default:
      return node
  }
}

/** The value of a string literal, or of a template without placeholders. */
export function stringOf(wrapped: ESTree.Node | null | undefined): string | undefined {
  const node = wrapped && unwrap(wrapped)
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined
  return undefined
}

/** The last name of `a`, `a.b` or `a['b']`, or the key of a property or method. */
export function nameOf(wrapped: ESTree.Node): string | undefined {
  const node = unwrap(wrapped)
  if (node.type === 'Identifier') return node.name
  if (node.type === 'MemberExpression') return node.computed ? stringOf(node.property) : nameOf(node.property)
  if ('key' in node && 'computed' in node)
    return stringOf(node.key) ?? (node.computed ? undefined : nameOf(node.key))
  return undefined
}
