import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseRouteParameters } from './object-literal.ts'

describe('parseRouteParameters', () => {
  it.each([
    ["{ id: 1, tab: 'a' }", { id: 1, tab: 'a' }],
    ["{\r\n\t'a-b': -1.5e2, $c: .5, 3: true, é: null,\n}", { 'a-b': -150, $c: 0.5, 3: true, é: null }],
    ["{ list: [1, 'b', { c: false },], none: undefined }", { list: [1, 'b', { c: false }] }],
    [
      String.raw`{ a: 'it\'s, {x}: "y"', b: "\n\u00e9\x41\u{1F600}\\" }`,
      { a: 'it\'s, {x}: "y"', b: '\néA😀\\' },
    ],
    ['{ code: 007, id: 12345678901234567890 }', { code: '007', id: '12345678901234567890' }],
    ['[]', {}],
    ['null', {}],
  ])('reads %s', (text, value) => {
    expect(parseRouteParameters(text)).toEqual(value)
  })

  it.each([
    ['{ id: alert(1) }', 'at column 7, but found alert'],
    ['{ id: 1 + 1 }', 'expected "," at column 9'],
    ['{ id: `1` }', 'found `'],
    ['{ id }', 'expected ":"'],
    ['{ id: 1', 'found the end'],
    ["{ id: 'open }", "found '"],
    ['{ id: 1 } x', 'expected the end'],
    ['{ [key]: 1 }', 'expected a name'],
    ['{ version: 1.2.3 }', 'expected ","'],
    ['id=1', 'expected "{"'],
    ['[1]', 'expected "{"'],
    [`{ a: ${'['.repeat(10_000)}`, 'at most 32 levels'],
  ])('refuses case %#', (text, message) => {
    expect(() => parseRouteParameters(text)).toThrow(message)
  })

  it('takes __proto__ as a plain key', () => {
    expect(parseRouteParameters('{ __proto__: { a: 1 } }').a).toBeUndefined()
  })

  it('agrees with JSON', () => {
    const leaf = fc.oneof(fc.string({ unit: 'binary' }), fc.integer(), fc.boolean(), fc.constant(null))
    const agrees = fc.property(fc.dictionary(fc.string(), fc.oneof(leaf, fc.array(leaf))), (value) => {
      const text = JSON.stringify(value, null, 1)
      expect(parseRouteParameters(text)).toEqual(JSON.parse(text))
    })
    fc.assert(agrees, { seed: 1, numRuns: 300 })
  })
})
