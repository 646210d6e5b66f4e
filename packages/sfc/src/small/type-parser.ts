import { stringOf, type Token } from '@loadway/loader/compile/tokens'
import { handOver } from './doubt.ts'

/** One alternative of a type. A type is a list of them, as in a union. */
export type TypeTerm =
  | { kind: 'plain'; runtime: string; text?: string }
  | { kind: 'function'; parameters: number }
  | { kind: 'object'; opener: number }
  | { kind: 'name'; name: string; isGeneric: boolean }

/** A member of an object type. A call signature has no key. */
export interface Member {
  key?: string
  required: boolean
  type: TypeTerm[]
}

const KEYWORDS = new Map([
  ['string', 'String'],
  ['number', 'Number'],
  ['boolean', 'Boolean'],
  ['true', 'Boolean'],
  ['false', 'Boolean'],
  ['object', 'Object'],
  ['symbol', 'Symbol'],
  ['null', 'null'],
])

/** Reads everyday TypeScript types as far as they show at run time, and hands over on all others. */
export class TypeParser {
  readonly #tokens: Token[]
  #at: number

  constructor(tokens: Token[], from: number) {
    this.#tokens = tokens
    this.#at = from
  }

  /** A union, or a single type. */
  type(): TypeTerm[] {
    this.#take('|')
    const terms = this.#operand()
    while (this.#take('|')) terms.push(...this.#operand())
    return /^(?:&|\.|extends|is)$/.test(this.#value) && this.#tokens[this.#at + 1]?.value !== ':'
      ? handOver()
      : terms
  }

  /** The members between the braces that come next. */
  members(): Member[] {
    const end = this.#tokens[this.#at++]!.pair ?? handOver()
    const members: Member[] = []
    while (this.#at < end) {
      members.push(this.#member())
      if (!this.#take(';') && !this.#take(',') && this.#at < end && !this.#tokens[this.#at]!.newline)
        handOver()
    }
    return members
  }

  get #value(): string {
    return this.#tokens[this.#at]?.value ?? ''
  }

  #take(value: string): boolean {
    return this.#value === value && ++this.#at > 0
  }

  #skipBrackets(): number {
    const opener = this.#at
    this.#at = (this.#tokens[opener]?.pair ?? handOver()) + 1
    return this.#at > opener ? opener : handOver()
  }

  /** Passes over `<…>`, if that comes next. One token may close several. */
  #skipArguments(): boolean {
    if (!this.#take('<')) return false
    for (let depth = 1; depth > 0; this.#at++) {
      const value = this.#value || handOver()
      if (/^(?:>+|<+)$/.test(value)) depth += value[0] === '<' ? value.length : -value.length
      else if (/^>+=$/.test(value)) handOver()
    }
    return true
  }

  #member(): Member {
    if (this.#value === 'readonly' && /^\w/.test(this.#tokens[this.#at + 1]!.value)) this.#at++
    let key: string | undefined
    if (this.#value !== '(') {
      const token = this.#tokens[this.#at++]!
      if (!/^(?:IdentifierName|StringLiteral)$/.test(token.type) || token.value === 'new') handOver()
      key = stringOf(token) ?? token.value
    }
    const required = !this.#take('?')
    if (this.#take(':')) return { key, required, type: this.type() }
    if (this.#value !== '(') handOver()
    const parameters = this.#skipBrackets()
    if (this.#take(':')) this.type()
    return { key, required, type: [{ kind: 'function', parameters }] }
  }

  #operand(): TypeTerm[] {
    this.#take('readonly')
    let terms = this.#primary()
    while (this.#value === '[' && !this.#tokens[this.#at]!.newline) {
      if (this.#skipBrackets() !== this.#at - 2) handOver()
      terms = [{ kind: 'plain', runtime: 'Array' }]
    }
    return terms
  }

  #primary(): TypeTerm[] {
    const token = this.#tokens[this.#at] ?? handOver()
    const { type, value } = token
    if (value === '{') return [{ kind: 'object', opener: this.#skipBrackets() }]
    if (value === '[' || value === '(') {
      const opener = this.#skipBrackets()
      if (value === '[') return [{ kind: 'plain', runtime: 'Array' }]
      if (!this.#take('=>')) return new TypeParser(this.#tokens, opener + 1).type()
      this.type()
      return [{ kind: 'function', parameters: opener }]
    }
    this.#at++
    if (type === 'StringLiteral') return [{ kind: 'plain', runtime: 'String', text: stringOf(token) }]
    if (type === 'NumericLiteral') return [{ kind: 'plain', runtime: 'Number' }]
    if (
      type !== 'IdentifierName' ||
      /^(?:keyof|typeof|unique|infer|import|new|abstract|asserts)$/.test(value)
    )
      handOver()
    const runtime = KEYWORDS.get(value)
    return [
      runtime ? { kind: 'plain', runtime } : { kind: 'name', name: value, isGeneric: this.#skipArguments() },
    ]
  }
}
