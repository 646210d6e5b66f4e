import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { decodeText } from '@loadway/loader/handlers/decode-text'
import { type AnyNode, parse } from 'acorn'
import { walk } from '../compile/syntax-tree.ts'

/** The value of an expression, less whatever in it is computed. */
function literalValue(node: AnyNode | null): unknown {
  if (node?.type === 'Literal') return node.value
  if (node?.type === 'ArrayExpression')
    return node.elements.map(literalValue).filter((item) => item !== undefined)
  if (node?.type !== 'ObjectExpression') return undefined
  const entries = node.properties.flatMap((property) => {
    if (property.type !== 'Property' || property.computed) return []
    const { key, value } = property
    return [[key.type === 'Identifier' ? key.name : literalValue(key), literalValue(value)]]
  })
  return Object.fromEntries(entries)
}

/** The settings that environment.js spells out, read without running it. */
export async function readLiteralEnvironment(root: string): Promise<object> {
  const text = decodeText(await readFile(join(root, 'environment.js')))
  let settings = {}
  walk(parse(text, { ecmaVersion: 'latest', sourceType: 'module' }), (node) => {
    const value = node.type === 'ObjectExpression' && (literalValue(node) as object)
    if (value && ('registeredModules' in value || 'handlers' in value)) settings = value
  })
  return settings
}
