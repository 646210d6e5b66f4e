import { Fault } from '@loadway/loader'
import type { CompiledScript } from '@loadway/loader/compile/compiled-file'
import { findSyntaxError } from '@loadway/loader/compile/syntax-error'
import { type Expression, parseExpressionAt } from 'acorn'
import { type FreeIdentifier, findFreeIdentifiers } from './free-identifiers.ts'
import { walk } from './syntax-tree.ts'

/** A compiled script, and what a parser finds in it. */
export interface ParsedScript {
  script: CompiledScript
  /** Where it reads its imports. */
  references: FreeIdentifier[]
  /** Its string literals: whatever it gives to `use()` is among them. */
  strings: Set<string>
  /** The names that it exports by itself. */
  exported: string[]
}

async function parseOrExplain({ code, filename }: CompiledScript): Promise<Expression> {
  try {
    return parseExpressionAt(code, 0, { ecmaVersion: 'latest', sourceType: 'module' })
  } catch (cause) {
    // Some code is fine in a script and not in the module that it is about to be part of.
    const { message, loc } = cause as SyntaxError & { loc?: { line: number } }
    const fallback = `${message.replace(/ \(\d+:\d+\)$/, '')}. Correct the syntax there.`
    const found = await findSyntaxError(code)
    throw new Fault('SYNTAX_ERROR', found?.message ?? fallback, {
      line: loc?.line,
      ...found?.details,
      filename,
    })
  }
}

/** Checks a script's syntax, and finds what wrapping it needs. */
export async function parseScript(script: CompiledScript): Promise<ParsedScript> {
  const tree = await parseOrExplain(script)
  // With a brace too many, the function ends early and the parser is content.
  if (tree.end < script.code.length)
    throw (await findSyntaxError(script.code)) ?? new SyntaxError('Unexpected }')

  const strings = new Set<string>()
  const exported: string[] = []
  walk(tree, (node) => {
    if (node.type === 'Literal' && typeof node.value === 'string') strings.add(node.value)
    if (node.type === 'TemplateElement') strings.add(node.value.cooked ?? '')
    if (node.type !== 'CallExpression' || !script.code.startsWith('__loadway.export(', node.start)) return
    const [getters] = node.arguments
    for (const getter of getters?.type === 'ObjectExpression' ? getters.properties : []) {
      if (getter.type === 'Property' && getter.key.type === 'Literal') exported.push(String(getter.key.value))
    }
  })
  const locals = (script.bindings ?? []).map(([local]) => local)
  return { script, references: findFreeIdentifiers(tree, locals), strings, exported }
}
