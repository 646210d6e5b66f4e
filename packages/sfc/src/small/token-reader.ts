import type { Token } from '@loadway/loader/compile/tokens'
import { handOver } from './doubt.ts'

const END: Token = { type: '', value: '', start: 0, line: 0, column: 0, newline: true, parent: -1 }

/** A parser's place in a list of tokens. It hands the file over where a token is missing. */
export class TokenReader {
  protected readonly tokens: Token[]
  protected at: number

  constructor(tokens: Token[], from = 0) {
    this.tokens = tokens
    this.at = from
  }

  /** Whether every token has been read. */
  get isDone(): boolean {
    return this.at >= this.tokens.length
  }

  protected peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? END
  }

  protected next(): Token {
    return this.tokens[this.at++] ?? handOver()
  }

  protected take(value: string): boolean {
    return this.peek().value === value && ++this.at > 0
  }

  protected takeAny(values: RegExp): boolean {
    return values.test(this.peek().value) && ++this.at > 0
  }

  protected expect(value: string): void {
    if (!this.take(value)) handOver()
  }
}
