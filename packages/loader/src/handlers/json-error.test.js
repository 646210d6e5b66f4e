import { expect, test } from 'vitest'
import { locateJsonError } from './json-error.ts'

test.each([
  ['', 1, 1],
  ['[1,\n2,\n]', 3, 1],
  ['{"a": [], "b": {}\n "c": 1}', 2, 2],
  [`{\r\n  'a': 1}`, 2, 3],
  ['{\n// note\n}', 2, 1],
  ['{"a": tru}', 1, 7],
  ['["a\nb"]', 1, 2],
  ['[1}', 1, 3],
  ['{}\n{}', 2, 1],
  ['[[1]\n', 2, 1],
])('%j', (text, line, column) => {
  expect(locateJsonError(text)).toEqual({ line, column })
})
