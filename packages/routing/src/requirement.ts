/** Tests the value that stands between two places of a path or a host. */
export type PlacedTest = (text: string, start: number, end: number) => boolean

// An escape, a whole character class, the opening of a look-around, or any other character.
const TOKEN = /\\[^]|\[(?:\\[^]|[^\]\\])*\]|\(\?<?[=!]|[^]/g
const LOOKS_AROUND = /^(\(.|\\b)/i
// Escapes that PCRE and plain JavaScript accept, and Unicode mode does not; also a `-` before one such as `\w`.
const LOOSE_ESCAPE = /\\(?:[dwsDWS]-|[pP][A-Z]|x\{|[^])|-(?=\\[dwsDWSpP])/g
// To PCRE, a `]` that comes first in a class is a member. JavaScript's `[^]` has no second `]` to close it.
const BRACKET_FIRST =
  /\\[^]|(\[\^(?=\](?:\\[^]|[^[\]\\])*\[?\])|\[(?=\]))\]((?:\\[^]|[^\]\\])*\])|\[(?:\\[^]|[^\]\\])*\]/g
const LEADING_FLAGS = /^(\^|\\A)?\(\?([isu]+)\)/

function strictEscape(escape: string): string {
  const letter = escape[1]
  if (!letter) return '\\x2d'
  if (escape[2] === '-') return `\\${letter}\\x2d`
  if (escape[2]) return letter === 'x' ? '\\u{' : `\\${letter}{${escape[2]}}`
  if (letter === 'A') return '^'
  if (/z/i.test(letter)) return '$'
  return /[ !"#%&',:;<=>@_`~-]/.test(letter) ? `\\x${letter.charCodeAt(0).toString(16)}` : escape
}

/** A requirement that is written as a text, which may be meant for PCRE. */
function readText(text: string): { source: string; flags: string } {
  const source = text
    .replace(LEADING_FLAGS, '')
    .replace(BRACKET_FIRST, (token, opening, rest) => (opening ? `${opening}\\]${rest}` : token))
  return { source, flags: LEADING_FLAGS.exec(text)?.[2] ?? '' }
}

/** A RegExp that tests a whole value, by code point. Of a RegExp's own flags, only `i` and `v` count. */
export function compileRequirement(requirement: RegExp | string, ignoreCase: boolean): RegExp {
  const { source, flags } = (requirement as RegExp).source
    ? (requirement as RegExp)
    : readText(String(requirement))
  if (!source) throw new SyntaxError('It is empty.')
  const mode = (flags.includes('v') ? 'sv' : 'su') + (ignoreCase || flags.includes('i') ? 'i' : '')
  const strict = flags.includes('v') ? source : source.replace(LOOSE_ESCAPE, strictEscape)
  // Compiled alone first, so that an unbalanced `a)|(b` cannot escape its anchors.
  return new RegExp(`^(?:${new RegExp(strict, mode).source})$`, mode)
}

function anyOfLength(text: string): string {
  return `.{${[...text].length}}`
}

/**
 * The test for a compiled requirement that looks beyond its value, such as `(?!api/)[^/]+`; none for any other.
 * A `^` is the start of the value. A `$` is the end of the value, but in a look-around that of the whole text.
 */
export function placedTestOf({ source, flags }: RegExp): PlacedTest | undefined {
  const tokens = source.match(TOKEN)!
  if (!tokens.some((token) => LOOKS_AROUND.test(token))) return undefined
  return (text, start, end) => {
    const atStart = `(?<=^${anyOfLength(text.slice(0, start))})`
    const atEnd = `(?=${anyOfLength(text.slice(end))}$)`
    const open: string[] = []
    const placed = tokens.map((token) => {
      if (token[0] === '(') open.push(token)
      if (token === ')') open.pop()
      if (token === '^') return atStart
      return token === '$' && open.every((group) => group === '(') ? atEnd : token
    })
    const sticky = new RegExp(placed.join(''), `${flags}y`)
    sticky.lastIndex = start
    return sticky.test(text)
  }
}
