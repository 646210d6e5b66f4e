import type { Position } from '../compile/compiled-file.ts'
import { positionAt } from '../position.ts'

type Expectation = 'value' | 'key' | ':' | 'comma'

const STRING = String.raw`"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`
const SCALAR = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null`

/** Where a text stops being JSON. Engines do not always say, and each says it in its own words. */
export function locateJsonError(text: string): Position {
  const tokens = new RegExp(String.raw`([ \t\r\n]*)(${STRING}|${SCALAR}|[{}[\],:])?`, 'y')
  const closers: string[] = []
  let expected: Expectation = 'value'
  let mayClose = false
  for (;;) {
    const { index, 1: space, 2: token = '' } = tokens.exec(text)!
    const opens = expected === 'value' && (token === '{' || token === '[')
    if (opens) {
      closers.push(token === '{' ? '}' : ']')
      expected = token === '{' ? 'key' : 'value'
    } else if (mayClose && token === closers.at(-1)) {
      closers.pop()
      expected = 'comma'
    } else if (expected === 'value' && /^[^{}[\],:]/.test(token)) expected = 'comma'
    else if (expected === 'key' && token.startsWith('"')) expected = ':'
    else if (expected === ':' && token === ':') expected = 'value'
    else if (expected === 'comma' && token === ',' && closers.length > 0) {
      expected = closers.at(-1) === '}' ? 'key' : 'value'
    } else return positionAt(text, index + space!.length)
    mayClose = opens || expected === 'comma'
  }
}
