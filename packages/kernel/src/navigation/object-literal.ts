import { KernelError } from '../errors/kernel-error.ts'

const TOKEN =
  /\s*("(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?(?![\w.])|[\p{ID_Continue}$]+|\S|$)/iuy
const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|([^]))/gi
const CONTROLS = new Map(
  Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0', '\n': '' }),
)
const KEYWORDS = new Map(Object.entries({ true: true, false: false, null: null, undefined }))
const MAX_DEPTH = 32

function unquote(token: string): string {
  return token.slice(1, -1).replace(ESCAPE, (_escape, point, unit, byte, character) => {
    if (character) return CONTROLS.get(character) ?? character
    return String.fromCodePoint(Number.parseInt(point ?? unit ?? byte, 16))
  })
}

function isQuoted(token: string): boolean {
  return token.length > 1 && /^["']/.test(token)
}

/** Reads the data of an object literal. It knows no expression, so nothing in the text can run. */
class LiteralReader {
  readonly #text: string
  readonly #tokens = new RegExp(TOKEN)
  #token = ''

  constructor(text: string) {
    this.#text = text
    this.#advance()
  }

  readAll(): unknown {
    // PHP encodes an empty map as `[]`, and a missing one as `null`.
    if (/^(\[\s*\]|null)$/.test(this.#text)) return {}
    if (this.#token !== '{') this.#refuse('"{"')
    const value = this.#readValue(0)
    if (this.#token) this.#refuse('the end')
    return value
  }

  #readValue(depth: number): unknown {
    const token = this.#token
    if (depth > MAX_DEPTH) this.#refuse(`at most ${MAX_DEPTH} levels`)
    if (token === '[') return this.#readList(']', () => this.#readValue(depth + 1))
    if (token === '{') return Object.fromEntries(this.#readList('}', () => this.#readEntry(depth + 1)))
    if (isQuoted(token)) return unquote(this.#advance())
    if (KEYWORDS.has(token)) return KEYWORDS.get(this.#advance())
    if (!/\d/.test(token) || Number.isNaN(Number(token)))
      this.#refuse('a quoted text, a number, true, false or null')
    this.#advance()
    // A long id or a code such as 007 would lose digits as a number, and ends up as text in the URL anyway.
    return /^-?(0\d+|\d{16,})$/.test(token) ? token : Number(token)
  }

  #readEntry(depth: number): [string, unknown] {
    if (!isQuoted(this.#token) && !/^[\p{ID_Continue}$]+$/u.test(this.#token)) this.#refuse('a name')
    const key = this.#advance()
    this.#expect(':')
    return [isQuoted(key) ? unquote(key) : key, this.#readValue(depth)]
  }

  #readList<Item>(end: string, readItem: () => Item): Item[] {
    const items: Item[] = []
    this.#advance()
    while (this.#token !== end) {
      items.push(readItem())
      if (this.#token !== end) this.#expect(',')
    }
    this.#advance()
    return items
  }

  #expect(token: string): void {
    if (this.#token !== token) this.#refuse(`"${token}"`)
    this.#advance()
  }

  /** Gives the present token, and moves to the next. */
  #advance(): string {
    const token = this.#token
    this.#token = this.#tokens.exec(this.#text)?.[1] ?? ''
    return token
  }

  #refuse(expected: string): never {
    const column = this.#tokens.lastIndex - this.#token.length + 1
    throw new KernelError(
      'INVALID_ROUTE_PARAMS',
      `Cannot read data-route-params="${this.#text}": expected ${expected} at column ${column}, but found ` +
        `${this.#token || 'the end'}. Write JSON or a literal such as { id: 1, tab: 'a' }; it is never evaluated.`,
    )
  }
}

/** Parses the value of `data-route-params`. */
export function parseRouteParameters(text: string): unknown {
  return new LiteralReader(text).readAll()
}
