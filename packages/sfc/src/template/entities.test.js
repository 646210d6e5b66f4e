import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeAllEntities } from './all-entities.ts'
import { decodeCommonEntities } from './entities.ts'

const pieces =
  '& && ; = # x a b amp lt gt copy not nbsp hellip mdash rarr times 0 65 150 55296 1F600 &amp; &#'.split(' ')

test('the short table agrees with the whole one, or declines', () => {
  const texts = fc.array(fc.constantFrom(...pieces, ' '), { maxLength: 6 }).map((parts) => parts.join(''))
  const agrees = (text, inAttribute) =>
    [undefined, decodeAllEntities(text, inAttribute)].includes(decodeCommonEntities(text, inAttribute))
  expect(
    fc.check(fc.property(texts, fc.boolean(), agrees), { seed: 1, numRuns: 20_000 }).counterexample,
  ).toBeNull()
})

test('everyday text needs only the short table', () => {
  expect(decodeCommonEntities('a && b&&c &copy; &#8364;&nbsp;', false)).toBe('a && b&&c © €\u00a0')
  expect(decodeCommonEntities('?a=1&page=2&amp;c', true)).toBe('?a=1&page=2&c')
})
