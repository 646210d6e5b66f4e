import type { Warning } from '@loadway/loader'
import { countBreaks, type Passage, type Place } from '../job.ts'
import { STRING, type CssNode } from './tree.ts'

const COMMENT = String.raw`/\*[^]*?(?:\*/|$)`
const BARE_URL = String.raw`url\((?!\s*["'])(?:[^)\\]|\\[^])*\)`
// Text up to the next character that means something here, or the next `url(` that is a word of its own.
const PLAIN_RUN = String.raw`(?:(?!url\()[\w-]+|[ .:#%,>])+`
const TOKEN = String.raw`${COMMENT}|${STRING}|["'].*|${BARE_URL}|\\[^]|\s+|${PLAIN_RUN}|[^]`
const DECLARATION = /^[*_]?(?:[-\w\u0080-\uffff]|\\.)+\s*:/

/** Reads a style sheet into a tree. What a browser would skip is left out, with a warning. */
export function parseCss({ text, filename, line: firstLine }: Passage, warnings: Warning[]): CssNode[] {
  const source = text.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd')
  const wholeString = new RegExp(`^(?:${STRING})$`)
  const sheet: CssNode[] = []
  const open: CssNode[] = []
  let line = firstLine ?? 1
  let place: Place = {}
  let head = ''
  let brackets = 0
  let broken = false

  const here = (): Place => ({ filename, line: firstLine && line })

  function finish(children?: CssNode[]): void {
    // Older browsers need the space in `--empty: ;`.
    const node = { head: head.trim().replace(/^--[^:]*:$/, '$& '), children, place }
    const siblings = open.at(-1)?.children ?? sheet
    const valid = children
      ? node.head !== '' && !node.head.startsWith('//')
      : node.head.startsWith('@') || (open.length > 0 && DECLARATION.test(node.head))
    if (valid && !broken) siblings.push(node)
    else if (node.head) warnings.push({ ...place, message: describeInvalid(node.head) })
    if (children) open.push(node)
    head = ''
    broken = false
  }

  for (const { 0: token, index } of source.matchAll(new RegExp(TOKEN, 'gi'))) {
    if (!head) place = here()
    if (token.startsWith('/*')) {
      // A comment parts two words, and nothing else.
      if (/\w$/.test(head) && /\w/.test(source.charAt(index + token.length))) head += ' '
    } else if (brackets === 0 && token === ';') finish()
    else if (brackets === 0 && token === '{' && !head.startsWith('--')) finish([])
    else if (brackets === 0 && token === '}') {
      finish()
      if (!open.pop()) warnings.push({ ...here(), message: 'This "}" closes nothing. Remove it.' })
    } else if (head || token.trim()) {
      if ('([{'.includes(token)) brackets++
      else if (')]}'.includes(token) && brackets > 0) brackets--
      else if (/^["']/.test(token) && !wholeString.test(token)) broken = true
      head += token
    }
    if (token.includes('\n')) line += countBreaks(token)
  }
  broken ||= brackets > 0
  finish()
  for (const node of open) {
    warnings.push({ ...node.place, message: `The block of "${node.head}" is never closed. Add a "}".` })
  }
  return sheet
}

function describeInvalid(text: string): string {
  const remedy = text.startsWith('//') ? 'Write comments as /* ... */.' : 'Correct it or remove it.'
  return `"${text.replace(/\s+/g, ' ').slice(0, 60)}" is not valid CSS, and is ignored. ${remedy}`
}
