import { expect, test } from 'vitest'
import { hash } from './hash.ts'

test.each([
  ['texts', (units) => String.fromCharCode(...units), [0, 1, 0x80, 0x8000, 0xffff]],
  ['bytes', (units) => Uint8Array.from(units), [0, 1, 0x7f, 0x80, 0xff]],
])('it tells apart all short %s, of odd and of even length', (_, make, alphabet) => {
  const inputs = [[]]
  for (const units of inputs) if (units.length < 7) inputs.push(...alphabet.map((unit) => [...units, unit]))
  expect(new Set(inputs.map((units) => hash(make(units)))).size).toBe(inputs.length)
})
