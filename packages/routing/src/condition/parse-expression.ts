import { didYouMean } from '../nearest-name.ts'
import { own } from '../pattern.ts'
import { RequestContext } from '../request-context.ts'
import { createOperators, isTruthy, toRegExp } from './operators.ts'
import { type Token, tokenize } from './tokenize.ts'
import { createVariables, type Variables } from './variables.ts'

/** An expression, ready to be given its variables. */
export type Evaluator = (variables: Variables) => unknown

function memberOf(owner: unknown, key: unknown): unknown {
  return owner && typeof owner === 'object' ? (own(owner as Record<string, unknown>, `${key}`) ?? null) : null
}

function sampleVariables(): Variables {
  const request = { method: 'GET', path: '/', query: new URLSearchParams(), headers: new Headers() }
  return createVariables(new RequestContext(), request, {})
}

/** Parses by precedence climbing, straight into closures. */
class Parser {
  readonly #operators = createOperators()
  /** Tells which members exist, so that a misspelt one fails now and not on some later request. */
  readonly #sample = sampleVariables()
  readonly #tokens: Token[]
  #position = 0

  constructor(source: string) {
    this.#tokens = tokenize(source)
  }

  parse(): Evaluator {
    const evaluate = this.#ternary()
    if (this.#next) this.#fail()
    return evaluate
  }

  get #next(): Token | undefined {
    return this.#tokens[this.#position]
  }

  #fail(): never {
    const token = this.#next
    throw new Error(token ? `unexpected "${token.text}" at character ${token.column}` : 'it ends too early')
  }

  #accept(text: string): boolean {
    if (this.#next?.text !== text) return false
    this.#position++
    return true
  }

  #expect(text: string): void {
    if (!this.#accept(text)) this.#fail()
  }

  #ternary(): Evaluator {
    const test = this.#binary(0)
    if (!this.#accept('?')) return test
    const whenTrue = this.#next?.text === ':' ? test : this.#ternary()
    const whenFalse = this.#accept(':') ? this.#ternary() : () => null
    return (variables) => (isTruthy(test(variables)) ? whenTrue : whenFalse)(variables)
  }

  #binary(minimum: number): Evaluator {
    let result = this.#unary()
    for (;;) {
      const name = this.#next?.text ?? ''
      const operator = this.#operators.get(name)
      if (!operator || operator.precedence < minimum) return result
      const first = this.#tokens[++this.#position]
      const start = this.#position
      const left = result
      const right = this.#binary(operator.precedence + (name === '**' ? 0 : 1))
      const isLiteral = this.#position === start + 1 && first?.value !== undefined
      if (name === 'matches' && isLiteral) toRegExp(first.value)
      result = (variables) => operator.apply(left(variables), () => right(variables))
    }
  }

  #unary(): Evaluator {
    if (this.#accept('not') || this.#accept('!')) {
      const operand = this.#binary(50)
      return (variables) => !isTruthy(operand(variables))
    }
    const sign = this.#accept('-') ? -1 : Number(this.#accept('+'))
    if (!sign) return this.#primary()
    const operand = this.#binary(500)
    return (variables) => sign * Number(operand(variables))
  }

  #primary(): Evaluator {
    if (this.#accept('(')) {
      const inner = this.#ternary()
      this.#expect(')')
      return inner
    }
    if (this.#accept('[')) {
      const items = this.#list(']')
      return this.#members((variables) => items.map((item) => item(variables)), null)
    }
    const value = this.#next?.value
    if (value === undefined) {
      const name = this.#name(this.#sample)
      return this.#members((variables) => memberOf(variables, name), memberOf(this.#sample, name))
    }
    this.#position++
    return () => value
  }

  #list(end: string): Evaluator[] {
    const items: Evaluator[] = []
    while (!this.#accept(end)) {
      items.push(this.#ternary())
      if (this.#next?.text !== end) this.#expect(',')
    }
    return items
  }

  #name(owner: unknown): string {
    const name = this.#next?.text ?? ''
    if (!/^[a-z_]\w*$/i.test(name)) this.#fail()
    const known = owner && owner !== this.#sample.params ? Object.keys(owner) : [name]
    if (!known.includes(name)) {
      throw new Error(`unknown name "${name}".${didYouMean(name, known) || ` Here are: ${known.join(', ')}`}`)
    }
    this.#position++
    return name
  }

  /** Reads `.name`, `.name(…)` and `[key]` after a value. `sample` is that value's shape, if it is fixed. */
  #members(owner: Evaluator, sample: unknown): Evaluator {
    if (this.#accept('[')) {
      const key = this.#ternary()
      this.#expect(']')
      return this.#members((variables) => memberOf(owner(variables), key(variables)), null)
    }
    if (!this.#accept('.') && !this.#accept('?.')) return owner
    const name = this.#name(sample)
    const member = memberOf(sample, name)
    if (typeof member !== 'function') {
      return this.#members((variables) => memberOf(owner(variables), name), member)
    }
    if (!this.#accept('(')) throw new Error(`"${name}" is a method; write ${name}()`)
    const args = this.#list(')')
    return this.#members((variables) => {
      const method = memberOf(owner(variables), name) as (...values: unknown[]) => unknown
      return method(...args.map((argument) => argument(variables)))
    }, null)
  }
}

/** Parses an expression. Its errors, now or when it runs, quote it. */
export function parseExpression(source: string): Evaluator {
  function quoting<T>(run: () => T): T {
    try {
      return run()
    } catch (cause) {
      const reason = (cause as Error).message.replace(/[^?]$/, '$&.')
      throw new Error(`the condition "${source}" is wrong: ${reason}`, { cause })
    }
  }
  const evaluate = quoting(() => new Parser(source).parse())
  return (variables) => quoting(() => evaluate(variables))
}
