import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InvalidParameterError, RouteCollection, Router } from './index.ts'

function routerOf(route, context) {
  return new Router(RouteCollection.fromConfig({ post: route.path ? route : { path: route } }), context)
}

test.each([
  ['/{a}/{b}', { a: 0, b: false }, '/0/false'],
  ['/', { a: 0, b: false, c: null, d: undefined, e: '' }, '/?a=0&b=false&e='],
  ['/', { a: { b: [1, null, { c: 2 }] }, d: [] }, '/?a%5Bb%5D%5B0%5D=1&a%5Bb%5D%5B2%5D%5Bc%5D=2'],
  ['/', { _fragment: 0 }, '/#0'],
  ['/{a}', { a: "(it's)", q: "(it's)/?" }, '/%28it%27s%29?q=%28it%27s%29/?'],
  ['/p/{a?1}/{b?}', { a: null }, '/p'],
  ['/p/{a?1}/{b?2}', { a: 1, b: 3 }, '/p/1/3'],
  ['/p/{!a?1}', {}, '/p/1'],
  ['/{a?1}', {}, '/'],
  ['/{a<.*>?x}', {}, '/x'],
  ['/{a}/{b}/{c}', { a: '.', b: '..', c: '...' }, '/%2E/%2E%2E/...'],
  ['/{a<.+>}', { a: '/other.test' }, '/%2Fother.test'],
  [{ path: '/', defaults: { a: 1, b: 1, _fragment: 'top' } }, { a: '1', b: 2, _route: 'x' }, '/?b=2#top'],
])('%j with %j is %s', (route, params, url) => expect(routerOf(route).generate('post', params)).toBe(url))

test.each([
  ['/{a}/{b}', { a: null }, 'MissingMandatoryParametersError', 'needs a value for "a", "b"'],
  ['/{a?}/x', {}, 'MissingMandatoryParametersError', 'needs a value for "a"'],
  ['/{a<\\d+>}', { a: 'x' }, 'InvalidParameterError', '"a" must match \\d+, but is "x"'],
  ['/{a}.{b}', { a: 'x.y', b: 'z' }, 'InvalidParameterError', '"a" must match [^/.]+'],
  ['/{a}', { a: '' }, 'InvalidParameterError', '"a" must match'],
  ['/{a}', { a: { id: 1 } }, 'InvalidParameterError', '"a" must be a text or a number'],
  ['/{a}', { a: '\ud800' }, 'InvalidParameterError', 'no URL can hold'],
  ['/{a}', { a: 'é'.repeat(11_000) }, 'InvalidParameterError', 'over 64 kB'],
  ['/{a}{b}', { a: 'x', b: 'yz' }, 'InvalidParameterError', '"/xyz" would not give "a" back'],
  [{ path: '/', host: '{a}.test' }, { a: 'other/' }, 'InvalidParameterError', '"a" must match'],
])('%j refuses case %#', (route, params, name, reason) => {
  const error = { name, message: expect.stringContaining(reason) }
  expect(() => routerOf(route).generate('post', params)).toThrow(expect.objectContaining(error))
})

test('an unknown name suggests the nearest, if one is near', () => {
  expect(() => routerOf('/').generate('psot')).toThrow('No route is named "psot". Did you mean "post"?')
  expect(() => routerOf('/').generate('settings')).toThrow(/"settings"\.$/)
})

test('the port stays as long as the scheme does', () => {
  const url = (route, absolute) => routerOf(route, { host: 'a.test:8080' }).generate('post', {}, absolute)
  expect(url('/', true)).toBe('http://a.test:8080/')
  expect(url({ path: '/', host: 'A.test' })).toBe('/')
  expect(url({ path: '/', host: 'b.test' })).toBe('//b.test:8080/')
  expect(url({ path: '/', schemes: 'https' })).toBe('https://a.test/')
})

test('generatePath writes defaults, but no null and no host', () => {
  const router = routerOf({ path: '/p/{a?1}/{b?}', host: 'b.test' })
  expect(router.generatePath('post', { q: 1 })).toBe('/p/1?q=1')
})

test.each([
  '/{a}/{b}',
  '/{a}.{b?html}',
  '/{a?x}/{b?y}',
  '/{a}{b}',
  '/{a}x{b}/',
  '/{a<.+>}/-/{!b}',
  '/{a<.*>?x}',
  '/p-{a}/{b<.*>?x}',
  { path: '/{a}/{b}', host: 'other.test' },
  { path: '/{a}/{b}', schemes: 'https' },
])('what %j generates matches back', (route) => {
  const pieces = [
    '%',
    '%2F',
    '%25',
    '+',
    '?',
    '#',
    '.',
    '..',
    '/',
    '😀',
    ' ',
    '\n',
    '\\',
    '&',
    'x',
    'é',
    '\ud83d',
  ]
  const unit = fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }))
  const value = fc.string({ unit, maxLength: 3 })
  const router = routerOf(route)
  let written = 0
  const matchesBack = (params) => {
    let url
    try {
      url = router.generate('post', params)
    } catch (error) {
      if (error instanceof InvalidParameterError) return
      throw error
    }
    written++
    const query = Object.fromEntries(new URL(url, 'http://localhost').searchParams)
    expect({ ...query, ...router.match(url) }).toEqual({ ...params, _route: 'post' })
  }
  fc.assert(fc.property(fc.record({ a: value, b: value, q: value }), matchesBack), { seed: 3, numRuns: 600 })
  expect(written).toBeGreaterThan(50)
})
