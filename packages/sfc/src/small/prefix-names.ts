import { isProperty, tokenize } from '@loadway/loader/tokens'
import { NodeTypes, type ExpressionNode, type RootNode, type SimpleExpressionNode } from '@vue/compiler-dom'
import { codeOf, directivesOf, isElement, type Parent, simple, wordsOf } from '../template/ast.ts'
import { parses } from './parses.ts'

/** Gives the code that reads a free name, such as `_ctx.name`. */
export type Reader = (name: string) => string

const OPERATOR_OR_LITERAL = /^(?:true|false|null|this|typeof|void|in|instanceof|new|delete)$/

/** One expression with its free names replaced; `undefined` if that takes a parser. */
function prefixExpression(code: string, locals: string[], read: Reader): string | undefined {
  const tokens = tokenize(code)
  let result = ''
  let done = 0
  for (const [index, { type, value, start, parent }] of tokens.entries()) {
    const before = tokens[index - 1]?.value ?? ''
    const after = tokens[index + 1]?.value ?? ''
    const isKey = tokens[parent]?.value === '{' && (before === '{' || before === ',')
    if (isProperty(tokens, index) || (isKey && after === ':')) continue
    // Tokens alone cannot tell how far the parameters of a function reach.
    if (value === '=>' || value + after === '){' || type === 'RegularExpressionLiteral') return undefined
    if (type !== 'IdentifierName') continue
    if (isKey && (OPERATOR_OR_LITERAL.test(value) || (after !== ',' && after !== '}'))) return undefined
    if (OPERATOR_OR_LITERAL.test(value) || locals.includes(value)) continue
    result += code.slice(done, start) + (isKey ? `${value}: ` : '') + read(value)
    done = start + value.length
  }
  return result + code.slice(done)
}

/**
 * Rewrites each free name in a template, as Vue's large compiler does, so that rendering needs no `with` and no proxy.
 * If any expression takes a parser, it changes nothing and gives `false`.
 */
export function prefixNames(root: RootNode, read: Reader): boolean {
  const edits = new Map<SimpleExpressionNode, string | undefined>()
  const names = new Set<string>()
  let isSure = true

  function rewrite(node: ExpressionNode | undefined, locals: string[]): void {
    const expression = simple(node)
    if (expression?.isStatic !== false) return
    edits.set(
      expression,
      prefixExpression(expression.content, locals, (name) => names.add(name) && read(name)),
    )
    isSure &&= edits.get(expression) !== undefined
  }

  function declare(locals: string[], ...patterns: (ExpressionNode | undefined)[]): string[] {
    const code = patterns.map(codeOf).join()
    // Defaults and computed keys read names of their own.
    isSure &&= !/[='"`/\\]|\]\s*:/.test(code)
    return [...locals, ...wordsOf(code.replace(/[^\s,{]+\s*:/g, ''))]
  }

  function visit({ children }: Parent, outer: string[]): void {
    for (const child of children) {
      if (child.type === NodeTypes.INTERPOLATION) rewrite(child.content, outer)
      if (!isElement(child)) continue
      const loop = directivesOf(child, 'for')[0]?.forParseResult
      const locals = loop ? declare(outer, loop.value, loop.key, loop.index) : outer
      let inner = locals
      for (const { name, arg, exp } of directivesOf(child)) {
        rewrite(arg, locals)
        if (name === 'slot') inner = declare(locals, exp)
        else if (name === 'for') rewrite(loop?.source, outer)
        else if (name === 'if' || name === 'else-if') rewrite(exp, outer)
        else if (exp) rewrite(exp, name === 'on' ? [...locals, '$event'] : locals)
        // Vue writes the expression of `:id` only later.
        else isSure &&= name !== 'bind'
      }
      visit(child, inner)
    }
  }

  visit(root, [])
  // A keyword among the names means a statement or a declaration.
  isSure &&= parses(`let {${[...names]}} = 0`)
  if (isSure) for (const [expression, code] of edits) expression.content = code!
  return isSure
}
