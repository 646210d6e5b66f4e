import jsTokens from 'js-tokens'

/** A token that is neither white space nor a comment. */
export interface Token {
  type: string
  value: string
  start: number
  line: number
  column: number
  /** A line ends between the token before and this one. */
  newline: boolean
  /** The index of the bracket that holds it, or -1. */
  parent: number
  /** For a bracket, the index of its other half. */
  pair?: number
}

const LINE_END = /\r\n?|[\n\u2028\u2029]/g
const CONTROL = /^(?:if|for|while|switch|with|await)$/
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' }

/** The tokens of a script, with their places and brackets. It accepts any text. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = []
  let [start, line, lineStart, parent, newline] = [0, 1, 0, -1, false]
  const lineEnds = text.matchAll(LINE_END)
  let end = lineEnds.next().value
  for (const { type, value } of jsTokens(text)) {
    const blank = /Comment|WhiteSpace|LineTerminator/.test(type)
    if (!blank) {
      const token: Token = { type, value, start, line, column: start - lineStart + 1, newline, parent }
      const index = tokens.push(token) - 1
      const opener = tokens[parent]
      const bracket = value.length === 1 ? '([{)]}'.indexOf(value) : -1
      if (type === 'TemplateHead' || (bracket >= 0 && bracket < 3)) parent = index
      else if (opener && (type === 'TemplateTail' || bracket >= 3)) {
        opener.pair = index
        token.pair = parent
        parent = token.parent = opener.parent
      }
      newline = false
    }
    start += value.length
    for (; end && end.index < start; end = lineEnds.next().value, line++) {
      lineStart = end.index + end[0].length
      newline = blank
    }
  }
  return tokens
}

/** The value of a string, or of a template without substitutions; `undefined` for any other token. */
export function stringOf(token: Token | undefined): string | undefined {
  if (token?.type !== 'StringLiteral' && token?.type !== 'NoSubstitutionTemplate') return undefined
  return token.value
    .slice(1, -1)
    .replace(/\\(?:x(\w\w)|u(\w{4})|u\{(\w+)\}|\r\n?|\n|([^]))/g, (_, x, u, wide, plain = '') => {
      const point = parseInt(x ?? u ?? wide, 16)
      return point <= 0x10ffff ? String.fromCodePoint(point) : (ESCAPES[plain] ?? plain)
    })
}

/** Whether the name at an index follows a dot. */
export function isProperty(tokens: Token[], index: number): boolean {
  return /^\??\.$/.test(tokens[index - 1]?.value ?? '')
}

/** Whether the bracket at an index opens the parameters of a function, a method or a `catch`. */
export function opensParameters(tokens: Token[], index: number): boolean {
  const { value, pair } = tokens[index]!
  if (value !== '(' || pair === undefined) return false
  const next = tokens[pair + 1]?.value
  return next === '=>' || (next === '{' && !CONTROL.test(tokens[index - 1]?.value ?? ''))
}
