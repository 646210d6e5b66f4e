import fc from 'fast-check'
import { expect, test } from 'vitest'
import { RouteCollection, Router } from './index.ts'
import { findShadowedRoutes } from './shadowed-routes.ts'

function routerOf(...routes) {
  const config = routes.map((route, index) => [`r${index}`, route.path ? route : { path: route }])
  return new Router(RouteCollection.fromConfig(Object.fromEntries(config)))
}

test.each([
  ['/a', '/a', true],
  ['/a/{id}', '/a/new', true],
  ['/a/{slug}', '/a/{id<\\d+>}', true],
  ['/a/{x<\\d+>}', '/a/{y<\\d+>}', true],
  ['/{name}', '/{title}.{format}', true],
  ['/a/{page?1}', '/a', true],
  ['/{all<.+>}', '/a/{b}/c', true],
  [{ path: '/a', methods: 'GET' }, { path: '/a', methods: 'HEAD', host: 'm.test' }, true],
  ['/a/{id<\\d+>}', '/a/new', false],
  ['/a/{id}', '/a/{id?1}', false],
  ['/a/{id}', '/a/{path<.+>}', false],
  ['/{all<.+>}', '/', false],
  ['/a', '/a/', false],
  [{ path: '/a', methods: 'GET' }, '/a', false],
  [{ path: '/a', schemes: 'https' }, '/a', false],
  [{ path: '/a', host: '{sub}.test' }, '/a', false],
  [{ path: '/a', condition: () => true }, '/a', false],
])('%j before %j: %s', (first, second, isShadowed) => {
  const found = findShadowedRoutes(routerOf(first, second)).map(({ route, by }) => [route.name, by.name])
  expect(found).toEqual(isShadowed ? [['r1', 'r0']] : [])
})

test('a route that is reported wins no URL', () => {
  const parts = 'a 1 a.1 {} {<\\d+>} {<\\d*>} {<.+>} {<.*>} {?a} {}.{} {}.{?a} {}{}'.split(' ')
  const path = fc
    .array(fc.constantFrom(...parts, ''), { maxLength: 2 })
    .map((each) => `/${each.join('/')}`.replace(/\{/g, (_, at) => `{p${at}`))
  const segments = ['', 'a', '1', 'a.1', 'ab', 'a.b.c', 'a/b']
  const urls = segments.flatMap((first) => [`/${first}`, ...segments.map((second) => `/${first}/${second}`)])
  let reported = 0
  const neverWins = (paths) => {
    const router = routerOf(...paths)
    for (const { route } of findShadowedRoutes(router)) {
      reported++
      expect(urls.filter((url) => router.resolve(url).route === route)).toEqual([])
    }
  }
  fc.assert(fc.property(fc.array(path, { minLength: 2, maxLength: 4 }), neverWins), { seed: 4, numRuns: 500 })
  expect(reported).toBeGreaterThan(100)
})
