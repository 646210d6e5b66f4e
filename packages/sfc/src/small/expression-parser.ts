import type { Token } from '@loadway/loader/compile/tokens'
import { handOver } from './doubt.ts'
import {
  ASSIGNMENT,
  BINARY,
  LITERAL,
  LOGICAL,
  RESERVED,
  TARGET,
  UNARY,
  UPDATE,
  type Syntax,
} from './syntax.ts'
import { TokenReader } from './token-reader.ts'

/** How to read the tokens. */
export interface ParserOptions {
  /** The index of the first token. */
  from?: number
  /** Passes over the content of arrays, objects, blocks, parameters and arguments. */
  shallow?: boolean
  /** Allows `a!`, `a as T` and `(a: T) =>` for simple types. */
  typescript?: boolean
}

/**
 * Stands in for Babel's parser on everyday code, and hands over on all else. Operators form flat lists, since
 * nothing that Vue derives depends on their precedence; the engine checks the generated code for what that lets pass.
 */
export class ExpressionParser extends TokenReader {
  /** The names that are read or assigned, whether they are local or not. */
  readonly names: string[] = []
  /** The tokens that are TypeScript. */
  readonly typeTokens: Token[] = []
  readonly #options: ParserOptions

  constructor(tokens: Token[], options: ParserOptions = {}) {
    super(tokens, options.from)
    this.#options = options
  }

  /** One expression, or several with commas. */
  sequence(): Syntax {
    const parts = [this.expression()]
    while (this.take(',')) parts.push(this.expression())
    return parts.length > 1 ? { type: 'SequenceExpression', parts } : parts[0]!
  }

  /** One expression. */
  expression(): Syntax {
    const { value } = this.peek()
    const head = this.at + (value === 'async' && this.peek(1).value !== '=>' ? 1 : 0)
    const last = this.tokens[head]?.value === '(' ? (this.tokens[head].pair ?? head) : head
    if (this.tokens[last + 1]?.value === '=>') return this.#arrow(head)

    const left = this.#operation()
    if (this.take('?')) {
      const consequent = this.expression()
      this.expect(':')
      return { type: 'ConditionalExpression', parts: [left, consequent, this.expression()] }
    }
    if (!this.takeAny(ASSIGNMENT)) return left
    return { type: 'AssignmentExpression', left: asTarget(left), right: this.expression() }
  }

  /** The parameters of `v-slot` or `v-for`, as those of an empty function. */
  parameters(): Syntax {
    const params = [this.#parameter()]
    while (this.take(',')) params.push(this.#parameter())
    return { type: 'ArrowFunctionExpression', params }
  }

  /** The statements of an event handler. */
  program(): Syntax {
    // At the start, Vue would take a brace for an object.
    if (this.peek().value === '{') handOver()
    const body = [this.#statement()]
    while (!this.isDone) body.push(this.#statement())
    return { type: 'Program', body }
  }

  /** The content of the bracket that comes next. */
  #list(opener: string, item: () => Syntax, separator = ','): Syntax[] {
    const end = this.peek().pair ?? handOver()
    this.expect(opener)
    const items: Syntax[] = []
    while (!this.#options.shallow && this.at < end) {
      items.push(item())
      if (separator && this.at < end) this.expect(separator)
    }
    this.at = end + 1
    return items
  }

  #statement(): Syntax {
    const { value } = this.peek()
    if (value === '{') return this.#block()
    if (this.take(';')) return { type: 'EmptyStatement' }
    if (this.take('if')) {
      const parts = [this.#parenthesised(), this.#statement()]
      return { type: 'IfStatement', parts: this.take('else') ? [...parts, this.#statement()] : parts }
    }
    if (value === 'function' || value === 'async') handOver()
    const ends = (): boolean => this.take(';') || this.peek().newline || this.peek().value === '}'
    const type = this.take('return') ? 'ReturnStatement' : 'ExpressionStatement'
    if (type === 'ReturnStatement' && ends()) return { type }
    const expression = this.sequence()
    return ends() ? { type, expression } : handOver()
  }

  #block(): Syntax {
    return { type: 'BlockStatement', body: this.#list('{', () => this.#statement(), '') }
  }

  #arrow(head: number): Syntax {
    this.at = head
    const params = this.peek().value === '(' ? this.#list('(', () => this.#parameter()) : [this.#variable()]
    this.expect('=>')
    const body = this.peek().value === '{' ? this.#block() : this.expression()
    return { type: 'ArrowFunctionExpression', params, body }
  }

  #parameter(): Syntax {
    if (this.take('...')) return { type: 'RestElement', argument: this.#variable() }
    const left = this.#pattern()
    if (this.#options.typescript && this.peek().value === ':') this.#skipType()
    return this.take('=') ? { type: 'AssignmentPattern', left, right: this.expression() } : left
  }

  #pattern(): Syntax {
    const { value } = this.peek()
    if (value === '[') return { type: 'ArrayPattern', elements: this.#list('[', () => this.#parameter()) }
    if (value !== '{') return this.#variable()
    return {
      type: 'ObjectPattern',
      properties: this.#list('{', () => this.#property(() => this.#parameter())),
    }
  }

  /** A member of an object or of a pattern. `read` reads its value. */
  #property(read: () => Syntax): Syntax {
    const token = this.peek()
    if (token.value === '...') return read()
    const computed = token.value === '['
    const shorthand = !computed && this.peek(1).value !== ':'
    if (shorthand && (RESERVED.has(token.value) || !/^[,}=]$/.test(this.peek(1).value))) handOver()
    // Vue passes over a key that is not computed.
    const key = computed ? this.#index() : { type: 'Key' }
    if (!computed && !shorthand) this.at++
    if (!shorthand) this.expect(':')
    const value = read()
    if (shorthand && value.type !== 'Identifier' && value.type !== 'AssignmentPattern') handOver()
    return { type: 'ObjectProperty', key, value, computed, shorthand }
  }

  #operation(): Syntax {
    const parts = [this.#operand()]
    let type = 'BinaryExpression'
    while (BINARY.test(this.peek().value)) {
      if (LOGICAL.test(this.next().value)) type = 'LogicalExpression'
      parts.push(this.#operand())
    }
    return parts.length > 1 ? { type, parts } : parts[0]!
  }

  #operand(): Syntax {
    if (this.takeAny(UNARY)) return { type: 'UnaryExpression', parts: [this.#operand()] }
    if (this.takeAny(UPDATE)) return { type: 'UpdateExpression', parts: [asTarget(this.#operand())] }
    // Outside a module, the engine would take `await (a)` for a call.
    if ((this.#options.shallow || this.peek(1).type === 'IdentifierName') && this.take('await'))
      return { type: 'AwaitExpression', parts: [this.#operand()] }
    let node = this.#chain(true)
    if (!this.peek().newline && this.takeAny(UPDATE))
      node = { type: 'UpdateExpression', parts: [asTarget(node)] }
    while (this.#startsType('as')) {
      this.#skipType()
      node = { type: 'TSAsExpression', expression: node }
    }
    return node
  }

  /** A value with the members and calls that follow it. */
  #chain(takesCalls: boolean): Syntax {
    let node = this.#primary()
    let kind = ''
    for (;;) {
      const isOptional = this.take('?.')
      if (isOptional) kind = 'Optional'
      const { value } = this.peek()
      if (value === '(' && takesCalls) {
        node = { type: `${kind}CallExpression`, callee: node, parts: this.#items('(') }
      } else if (value === '[' || isOptional || this.take('.')) {
        const computed = value === '['
        const property = computed ? this.#index() : this.#identifier()
        node = { type: `${kind}MemberExpression`, object: node, property, computed }
      } else if (this.#startsType('!')) {
        this.typeTokens.push(this.next())
        node = { type: 'TSNonNullExpression', expression: node }
      } else return value[0] === '`' ? handOver() : node
    }
  }

  #primary(): Syntax {
    const { type, value } = this.peek()
    if (value === '(') return this.#parenthesised()
    if (value === '[') return { type: 'ArrayExpression', parts: this.#items('[') }
    if (value === '{')
      return { type: 'ObjectExpression', parts: this.#list('{', () => this.#property(() => this.#item())) }
    if (type === 'TemplateHead') return this.#template()
    if (this.take('this')) return { type: 'ThisExpression' }
    if (this.take('new')) {
      const callee = this.#chain(false)
      return { type: 'NewExpression', callee, parts: this.peek().value === '(' ? this.#items('(') : [] }
    }
    if (value === 'function' || (value === 'async' && this.peek(1).value === 'function')) {
      this.at += value === 'async' ? 2 : 1
      const params = this.#list('(', () => this.#parameter())
      return { type: 'FunctionExpression', params, body: this.#block() }
    }
    const isPattern = type === 'RegularExpressionLiteral'
    if (!isPattern && !LITERAL.test(type) && !/^(?:true|false|null)$/.test(value)) return this.#variable()
    this.at++
    return { type: isPattern ? 'RegExpLiteral' : 'Literal' }
  }

  #template(): Syntax {
    const parts: Syntax[] = []
    while (/^Template(?:Head|Middle)$/.test(this.next().type)) parts.push(this.sequence())
    return this.peek(-1).type === 'TemplateTail' ? { type: 'TemplateLiteral', parts } : handOver()
  }

  #items(opener: string): Syntax[] {
    return this.#list(opener, () => this.#item())
  }

  #item(): Syntax {
    return this.take('...') ? { type: 'SpreadElement', parts: [this.expression()] } : this.expression()
  }

  #parenthesised(): Syntax {
    this.expect('(')
    const node = this.sequence()
    this.expect(')')
    return node
  }

  #index(): Syntax {
    this.expect('[')
    const node = this.sequence()
    this.expect(']')
    return node
  }

  #variable(): Syntax {
    const { value } = this.peek()
    // In a script, `import()` and `import.meta` read like any call and member.
    if (RESERVED.has(value) && !(value === 'import' && this.#options.shallow)) handOver()
    this.names.push(value)
    return this.#identifier()
  }

  #identifier(): Syntax {
    const { type, value, start } = this.next()
    if (type !== 'IdentifierName' || value.includes('\\')) handOver()
    // Vue counts on one character before the code.
    return { type: 'Identifier', name: value, start: start + 1, end: start + 1 + value.length }
  }

  #startsType(value: string): boolean {
    return this.#options.typescript === true && this.peek().value === value && !this.peek().newline
  }

  /** Passes over `as` or `:`, and a type such as `A.B[] | 'c'`. */
  #skipType(): void {
    const from = this.at++
    do {
      const { type, value } = this.next()
      if (!/^(?:IdentifierName|StringLiteral|NumericLiteral)$/.test(type) || value.includes(';')) handOver()
      while (this.peek().value === '[' && this.peek(1).value === ']') this.at += 2
    } while (this.takeAny(/^[.|]$/))
    if (/^[<&]/.test(this.peek().value)) handOver()
    this.typeTokens.push(...this.tokens.slice(from, this.at))
  }
}

function asTarget(node: Syntax): Syntax {
  return TARGET.test(node.type) ? node : handOver()
}
