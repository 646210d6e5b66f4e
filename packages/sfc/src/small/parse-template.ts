import { tokenize, type Token } from '@loadway/loader/compile/tokens'
import {
  isSimpleIdentifier,
  NodeTypes,
  type ExpressionNode,
  type SimpleExpressionNode,
} from '@vue/compiler-dom'
import { isElement, type Parent, simple } from '../template/ast.ts'
import { Doubt, handOver } from './doubt.ts'
import { ExpressionParser } from './expression-parser.ts'
import { RESERVED } from './syntax.ts'

type Goal = 'sequence' | 'parameters' | 'program'

/** TypeScript reads `a<T>(b)` as a call, where JavaScript sees two comparisons. */
const TYPE_ARGUMENTS = /<[^]*>\s*\(/

/**
 * Gives each expression of a template the syntax tree for which Vue's transforms would otherwise ask Babel.
 * Returns the names that they read.
 */
export function parseTemplate(root: Parent, typescript: boolean): string[] {
  const names: string[] = []

  function parse(node: ExpressionNode | undefined, goal: Goal = 'sequence'): void {
    const expression = simple(node)
    if (expression?.isStatic !== false || !expression.content.trim()) return
    // Vue takes a lone name as it is.
    if (isSimpleIdentifier(expression.content)) names.push(expression.content)
    else names.push(...attachTree(expression, goal, typescript))
  }

  function parseHandler(handler: SimpleExpressionNode): void {
    if (RESERVED.has(handler.content)) handOver()
    if (handler.content.includes(';')) return parse(handler, 'program')
    try {
      parse(handler)
    } catch (error) {
      if (!(error instanceof Doubt)) throw error
      // Vue 3 knows statements only by a semicolon. Vue 2 also took `if (a) b()`, and one statement a line.
      handler.content += '\n;'
      parse(handler, 'program')
    }
  }

  function visit({ children }: Parent): void {
    for (const child of children) {
      if (child.type === NodeTypes.INTERPOLATION) parse(child.content)
      if (!isElement(child)) continue
      for (const prop of child.props) {
        if (prop.type !== NodeTypes.DIRECTIVE) continue
        const { name, arg, exp, forParseResult: loop } = prop
        parse(arg)
        if (loop) {
          parse(loop.source)
          for (const alias of [loop.value, loop.key, loop.index]) parse(alias, 'parameters')
        } else if (name === 'on' && arg && exp) parseHandler(simple(exp)!)
        else parse(exp, name === 'slot' ? 'parameters' : 'sequence')
      }
      visit(child)
    }
  }

  visit(root)
  return names
}

function attachTree(expression: SimpleExpressionNode, goal: Goal, typescript: boolean): string[] {
  const { content } = expression
  const tokens = tokenize(content)
  if (hasComment(content, tokens) || (typescript && TYPE_ARGUMENTS.test(content))) handOver()
  const parser = new ExpressionParser(tokens, { typescript })
  const tree = parser[goal]()
  if (!parser.isDone) handOver()
  Object.assign(expression, { ast: tree, content: parser.typeTokens.reduce(blankOut, content) })
  return parser.names
}

function hasComment(code: string, tokens: Token[]): boolean {
  return /\/[/*]/.test(code) && tokens.reduce(blankOut, code).trim() !== ''
}

function blankOut(code: string, { start, value }: Token): string {
  return code.slice(0, start) + ' '.repeat(value.length) + code.slice(start + value.length)
}
