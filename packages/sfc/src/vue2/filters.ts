import { tokenize, type Token } from '@loadway/loader/compile/tokens'
import { NodeTypes, type RootNode, type SimpleExpressionNode } from '@vue/compiler-dom'
import { directivesOf, elementsOf, simple, type Warn } from '../template/ast.ts'

/** Turns `value | filter(argument)` into calls of the component's `$filter`. Tells whether there were any. */
export function modernizeFilters(root: RootNode, warn: Warn): boolean {
  const elements = elementsOf(root)
  const inText = [root, ...elements]
    .flatMap(({ children }) => children)
    .map((child) => (child.type === NodeTypes.INTERPOLATION ? child.content : undefined))
  const bound = elements.flatMap((element) => directivesOf(element, 'bind')).map(({ exp }) => exp)
  const rewritten = [...inText, ...bound]
    .map(simple)
    .filter((expression) => expression && rewrite(expression, warn))
  return rewritten.length > 0
}

/** Whether TypeScript's `as` or `satisfies` stands at an index, rather than a variable of that name. */
function startsType(tokens: Token[], index: number): boolean {
  const [before, { value, parent }] = [tokens[index - 1], tokens[index]!]
  if (!before || parent >= 0 || (value !== 'as' && value !== 'satisfies')) return false
  return before.type !== 'Punctuator' || /^[)\]}!]$/.test(before.value)
}

function splitAtPipes(code: string): string[] {
  const tokens = tokenize(code)
  // In a type, a pipe makes a union.
  if (tokens.some((_, index) => startsType(tokens, index))) return [code]
  const pipes = tokens.filter(({ value, parent }) => value === '|' && parent < 0)
  const starts = [0, ...pipes.map(({ start }) => start + 1)]
  return starts.map((start, index) => code.slice(start, pipes[index]?.start).trim())
}

function rewrite(expression: SimpleExpressionNode, warn: Warn): boolean {
  if (!/[^|]\|[^|]/.test(expression.content)) return false
  const [value = '', ...operands] = splitAtPipes(expression.content)
  // Anything else, such as `0` or `flags.a`, is the operand of a bitwise or.
  const calls = operands.map((operand) => /^([A-Za-z_$][\w$-]*)\s*(?:\(([^]*)\))?$/.exec(operand))
  if (calls.length === 0 || !calls.every((call) => call !== null)) return false

  let code = value
  let modern = value
  for (const [, name = '', written] of calls) {
    const rest = written?.trim() ? `, ${written}` : ''
    // Only the running component knows its filters, so the bitwise reading goes along.
    const operand = written === undefined ? name : `${name}?.(${written})`
    code = `$filter("${name}", () => ${/^(?:default|class|new|in)$/.test(name) ? 'undefined' : operand}, ${code}${rest})`
    modern = `${name}(${modern}${rest})`
  }
  // Constants in capitals are most likely bits.
  if (!operands.every((operand) => /^[A-Z_\d]+$/.test(operand)))
    warn(
      expression,
      `The filter in "${expression.content}" is from Vue 2. Make it a method and write "${modern}". ` +
        'If it is a bitwise or, put it in brackets.',
    )
  expression.content = code
  return true
}
