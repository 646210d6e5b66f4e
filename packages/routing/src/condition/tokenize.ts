/** A word, a symbol or a value of an expression. */
export interface Token {
  text: string
  /** Counted from 1. */
  column: number
  /** Only for a literal. */
  value?: string | number | boolean | null
}

const TOKEN =
  /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?|(?:not\s+in|(?:starts|ends)\s+with)\b|\w+|[=!]==|[=!<>]=|&&|\|\||\*\*|\.\.|\?[?.]|\S/gs

// As in Symfony, a backslash before any other character is dropped, so a pattern's `\d` is written `\\d`.
function unescape(text: string): string {
  return text.replace(/\\(.)/gs, (_, letter: string) => '\n\r\t'['nrt'.indexOf(letter)] ?? letter)
}

/** Splits an expression into tokens. A character that has no meaning becomes a token that nothing accepts. */
export function tokenize(source: string): Token[] {
  return [...source.matchAll(TOKEN)].map(({ 0: text, index }) => {
    const column = index + 1
    if (/^['"]./s.test(text)) return { text, column, value: unescape(text.slice(1, -1)) }
    if (/^\d/.test(text)) return { text, column, value: Number(text.replaceAll('_', '')) }
    if (/^(true|false|null)$/i.test(text)) return { text, column, value: JSON.parse(text.toLowerCase()) }
    return { text: text.replace(/\s+/, ' '), column }
  })
}
