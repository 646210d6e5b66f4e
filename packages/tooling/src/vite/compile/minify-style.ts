import type { Style } from '@loadway/loader'

// Stands for a URL while the sheet is in one piece. CSS has no use for the character.
const HOLE = '\0'

const KEPT =
  /\\[\da-f]{1,6}\s?|\\[^]|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|url\((?!\s*["'])(?:\\[^]|[^)\\])*\)/
const GAP = /(?:[ \t\r\n\f]|\/\*(?!!)[^]*?\*\/)+/
const TOKEN = new RegExp(`${KEPT.source}|/\\*![^]*?\\*/|(${GAP.source})`, 'gi')

/**
 * Drops comments and needless white space, and nothing else. A minifier that rewrites values would change
 * what scripts read from custom properties, and gains little more once the chunk is compressed.
 */
export function minifyStyle(style: Style): Style {
  const css = style.map((part, index) => (index % 2 ? HOLE : part.replaceAll(HOLE, '\ufffd'))).join('')
  const small = css.replace(TOKEN, (token, gap: string | undefined, start: number) => {
    if (!gap) return token
    const followsMark = /^$|^[{};]$|[^\\][{};]$/.test(css.slice(Math.max(0, start - 2), start))
    if (followsMark || /^[{};]?$/.test(css.charAt(start + gap.length))) return ''
    // A comment alone parts two tokens without being a descendant combinator.
    return gap.replace(/\/\*[^]*?\*\//g, '') ? ' ' : '/**/'
  })
  const pieces = small.split(HOLE)
  return style.map((part, index) => (index % 2 ? part : (pieces[index / 2] ?? '')))
}
