import type { Token } from '@loadway/loader/compile/tokens'
import { handOver } from './doubt.ts'

/** The indexes of the first and the last of some tokens. */
export type Range = [first: number, last: number]

/** Tokens, and the code that takes their place. */
export type Edit = [...Range, code: string]

/** A script and its tokens. */
export interface Script {
  text: string
  tokens: Token[]
}

/** Whether a statement surely starts at a top-level token. */
export function startsStatement(tokens: Token[], index: number): boolean {
  const before = tokens[index - 1]
  if (!before || before.value === ';') return true
  const continues =
    before.type === 'Punctuator'
      ? !/^(?:[)\]}]|\+\+|--)$/.test(before.value)
      : /^(?:new|typeof|void|in|instanceof|extends|else|do)$/.test(before.value)
  const opener = before.value === ')' ? tokens[(before.pair ?? 0) - 1]?.value : undefined
  return tokens[index]?.newline === true && !continues && !/^(?:if|for|while)$/.test(opener ?? '')
}

/** What stands between the commas in the bracket at an index. */
export function itemsOf(tokens: Token[], opener: number): Range[] {
  const end = tokens[opener]?.pair ?? handOver()
  const items: Range[] = []
  let first = opener + 1
  for (let at = first; at <= end; at++) {
    if (at < end && (tokens[at]!.value !== ',' || tokens[at]!.parent !== opener)) continue
    if (at > first) items.push([first, at - 1])
    first = at + 1
  }
  return items
}

/** Whether the name at an index is a key, as in `{ name: 1 }`. */
export function isKey(tokens: Token[], index: number): boolean {
  return tokens[index + 1]?.value === ':' && /^[{,]$/.test(tokens[index - 1]?.value ?? '')
}

/** The text of some tokens. */
export function textOf({ text, tokens }: Script, [first, last]: Range): string {
  return text.slice(tokens[first]!.start, endOf(tokens[last]!))
}

/** A script with its edits made. Every other token stays on its line. */
export function applyEdits(script: Script, edits: Edit[]): string {
  let result = ''
  let done = 0
  for (const [first, last, code] of edits.toSorted((a, b) => a[0] - b[0])) {
    const lineBreaks = textOf(script, [first, last]).replace(/.+/g, '')
    result += script.text.slice(done, script.tokens[first]!.start) + code + lineBreaks
    done = endOf(script.tokens[last]!)
  }
  return result + script.text.slice(done)
}

function endOf({ start, value }: Token): number {
  return start + value.length
}
