// Escapes that PCRE and plain JavaScript accept, and Unicode mode does not.
const LOOSE_ESCAPE = /\\(?:[dws]-|[pP][A-Z]|x\{|[^])/g

function strictEscape(escape: string): string {
  const letter = escape[1]!
  if (escape[2] === '-') return `\\${letter}\\x2d`
  if (escape[2]) return letter === 'x' ? '\\u{' : `\\${letter}{${escape[2]}}`
  if (letter === 'A') return '^'
  if (/z/i.test(letter)) return '$'
  return /[ !"#%&',:;<=>@_`~-]/.test(letter) ? `\\x${letter.charCodeAt(0).toString(16)}` : escape
}

/** A RegExp that tests a whole value, by code point. Of a RegExp's own flags, only `i` and `v` count. */
export function compileRequirement(requirement: RegExp | string, ignoreCase: boolean): RegExp {
  const { source = String(requirement), flags = '' } = requirement as Partial<RegExp>
  if (!source) throw new SyntaxError('It is empty.')
  const mode = (flags.includes('v') ? 'sv' : 'su') + (ignoreCase || flags.includes('i') ? 'i' : '')
  // Compiled alone first, so that an unbalanced `a)|(b` cannot escape its anchors.
  return new RegExp(`^(?:${new RegExp(source.replace(LOOSE_ESCAPE, strictEscape), mode).source})$`, mode)
}
