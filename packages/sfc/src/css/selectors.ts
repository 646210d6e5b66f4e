import { closingBracket } from './tree.ts'

const NAME = String.raw`(?:[-\w\u0080-\uffff]|\\[\da-fA-F]{1,6}\s?|\\[^])+`
const PART = String.raw`\s*(?:>>>|/deep/|[>+~,])\s*|\s+|(?:::?|[.#])?${NAME}|[^]`

/** Cuts a selector list into simple selectors, combinators and commas. Brackets stay whole. */
function splitParts(text: string): string[] {
  const pattern = new RegExp(PART, 'y')
  const parts: string[] = []
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '[') pattern.lastIndex = closingBracket(text, match.index)
    else if (text[pattern.lastIndex] === '(') pattern.lastIndex = closingBracket(text, pattern.lastIndex)
    const part = text.slice(match.index, pattern.lastIndex)
    parts.push(/^[\s>+~,/]/.test(part) ? part.trim() || ' ' : part)
  }
  return parts
}

/** A selector list as selectors, each a list of simple selectors and combinators. */
export function parseSelectors(text: string): string[][] {
  const selectors: string[][] = [[]]
  for (const part of splitParts(text.trim())) {
    if (part === ',') selectors.push([])
    else selectors.at(-1)?.push(part)
  }
  return selectors
}

/** The reverse of `parseSelectors`. */
export function printSelectors(selectors: string[][]): string {
  return selectors.map((parts) => parts.join('')).join(',')
}

/** The name of a pseudo-class with its colons, and what stands in its brackets. Other parts have neither. */
export function pseudoOf(part: string): [name?: string, argument?: string] {
  const [, name, argument] = /^(::?[-\w]+)(?:\(([^]*)\))?$/.exec(part) ?? []
  return [name, argument]
}
