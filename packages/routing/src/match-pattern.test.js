import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Route, RouteCollection, Router } from './index.ts'
import { matchPattern } from './match-pattern.ts'

const LOOKING = ['(?!a/)[^/]+', '.+(?=[.-])', '(?<!/).+', '(?!.*b$).+?', '.+\\b']
const part = fc.record({
  before: fc.constantFrom('', '', '/', '/', '-', '.', 'a', 'a-', '/a/'),
  requirement: fc.constantFrom('', '', '', '', '.+', '.+?', '.*', '[ab]+', '[a-]+', 'a{2}', ...LOOKING),
})

/** The rules as one backtracking RegExp, for a pattern without optional placeholders. */
function oracle(parts, tail) {
  const escape = (text) => text.replaceAll('.', '\\.')
  const groups = parts.map(({ before, requirement }, index) => {
    const [next] =
      parts
        .slice(index + 1)
        .map((each) => each.before)
        .join('') + tail
    return `${escape(before)}(?<p${index}>${requirement || `[^/${next === '.' || next === '-' ? next : ''}]+`})`
  })
  return new RegExp(`^/x${groups.join('')}${escape(tail)}$`, 'su')
}

test('a pattern reads the values that a RegExp would, by itself and through the index', () => {
  const value = fc.string({ unit: fc.constantFrom('a', 'a', 'a', 'b', '-', '.', '/', '😀'), maxLength: 4 })
  let fits = 0
  const agrees = (parts, tail, samples) => {
    const written = parts.map(
      ({ before, requirement }, i) => `${before}{p${i}${requirement && `<${requirement}>`}}`,
    )
    const router = new Router(new RouteCollection('', [new Route('r', `/x${written.join('')}${tail}`)]))
    for (const values of samples) {
      const text = `/x${parts.map(({ before }, index) => before + values[index]).join('')}${tail}`
      const groups = oracle(parts, tail).exec(text)?.groups
      const read = {}
      expect(matchPattern(router.table.routes[0].pathPattern, text, read) && read).toEqual(groups ?? false)
      const { params } = router.resolve(text)
      expect(params?._redirect ? undefined : params).toEqual(groups && { ...groups, _route: 'r' })
      if (groups) fits++
    }
  }
  const samples = fc.array(fc.array(value, { minLength: 4, maxLength: 4 }), { minLength: 8 })
  const pattern = [fc.array(part, { minLength: 1, maxLength: 4 }), fc.constantFrom('', '/', 'a', '.a')]
  fc.assert(fc.property(...pattern, samples, agrees), { seed: 2, numRuns: 1000 })
  expect(fits).toBeGreaterThan(1000)
})
