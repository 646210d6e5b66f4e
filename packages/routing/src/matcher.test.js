import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { explainMatch } from './explain.ts'
import { RequestContext, RouteCollection, Router } from './index.ts'

const routerOf = (config, context) => new Router(RouteCollection.fromConfig(config), context)
const valuesOf = (path, url) => {
  const { _route, ...values } = routerOf({ a: { path } }).match(url)
  return values
}

test.each([
  ['/{title}.{_format}', '/a.tar.gz', { title: 'a', _format: 'tar.gz' }],
  ['/{title}.{_format?html}', '/a', { title: 'a', _format: 'html' }],
  ['/page-{n?}', '/page', { n: null }],
  ['/{path<.+>}/edit', '/a/edit/edit', { path: 'a/edit' }],
  ['/{a<.+?>}/{b<.+>}', '/x/y/z', { a: 'x', b: 'y/z' }],
  ['/{a}{b}', '/😀😀', { a: '😀', b: '😀' }],
  ['/été/{année}', '/%C3%A9t%C3%A9/1', { année: '1' }],
  ['/{a}', '/%2541+b?x=/#/y', { a: '%41+b' }],
  ['/{a}', '/100%', { a: '100%' }],
  ['/{a}', '/%E0%A4%A%FF%C3%A9%ED%A0%80', { a: '%E0%A4%A%FFé%ED%A0%80' }],
  ['/{a?x}', '', { a: 'x' }],
  ['/{a}', 'b', { a: 'b' }],
])('%s reads %s', (path, url, values) => expect(valuesOf(path, url)).toEqual(values))

test('/docs and /docs/ each match their own', () => {
  const router = routerOf({ slash: { path: '/docs/' }, bare: { path: '/docs' } })
  expect([router.match('/docs'), router.match('/docs/')]).toEqual([{ _route: 'bare' }, { _route: 'slash' }])
})

test('a redirect has the parameters too, and a path without the query', () => {
  expect(routerOf({ a: { path: '/{id}' } }).match('/a%20b/?q=1')).toEqual({
    id: 'a b',
    _route: 'a',
    _redirect: { path: '/a%20b' },
  })
})

test("one redirect mends slash and scheme, whatever another route's method", () => {
  const router = routerOf({ save: { path: '/a', methods: 'POST' }, show: { path: '/a', schemes: 'https' } })
  expect(router.match('/a/')).toEqual({ _route: 'show', _redirect: { path: '/a', scheme: 'https' } })
})

test('a wrong method tells the right ones, and resolve returns it', () => {
  const router = routerOf({ a: { path: '/', methods: ['PUT'] }, b: { path: '/', methods: 'put, post' } })
  expect(router.resolve('/')).toMatchObject({
    name: 'MethodNotAllowedError',
    allowedMethods: ['PUT', 'POST'],
  })
  expect(router.resolve('/', new RequestContext({ method: 'post' })).route.name).toBe('b')
})

test('a full URL brings its host and scheme, but a doubled slash is no host', () => {
  const router = routerOf({ shop: { path: '/', host: '{sub}.test', schemes: 'https' }, home: { path: '/' } })
  expect(router.match('https://EU.test:8443?x')).toEqual({ sub: 'eu', _route: 'shop' })
  expect(() => router.match('//blog')).toThrow('No route matches "//blog"')
})

test('a result can be changed without changing the next', () => {
  const router = routerOf({ a: { path: '/', defaults: { x: 1 } } })
  router.match('/').x = 2
  expect(router.match('/').x).toBe(1)
})

describe('conditions', () => {
  test('get context, request and parameters; a false one passes on to the next route', () => {
    const condition = (context, { method, path, query, headers }, { id }) =>
      [context.getHost(), method, path, query.get('q'), headers.get('x-a'), id].join() ===
      'localhost,GET,/é,1 2,b,é'
    const router = routerOf(
      { a: { path: '/{id}', condition }, b: { path: '/{id}' } },
      { headers: { 'X-A': 'b' } },
    )
    expect(router.match('/%C3%A9?q=1+2#x')._route).toBe('a')
    expect(router.match('/%C3%A9#x?q=1+2')._route).toBe('b')
  })

  test('cannot be async, which would always hold', () => {
    expect(() => routerOf({ a: { path: '/', condition: async () => false } }).match('/')).toThrow(
      'cannot be async',
    )
  })

  test('as text need their language, and say so', async () => {
    const router = routerOf({ a: { path: '/', condition: 'true' } })
    expect(() => router.match('/')).toThrow(
      'Route "a": its condition is a text, so first await router.prepare()',
    )
    await router.prepare()
    expect(router.match('/')._route).toBe('a')
  })
})

describe('long URLs', () => {
  test('over 64 kB are refused', () => {
    const router = routerOf({ a: { path: '/{a}' } })
    expect(router.match('/'.padEnd(65_536, 'a')).a).toHaveLength(65_535)
    expect(() => router.match('/'.padEnd(65_537, 'a'))).toThrow('the limit is 64 kB')
  })

  // With backtracking, each of these would take years.
  test.each(['/{a}{b}{c}{d}/x', '/{a}a{b}a{c}a{d}b', '/{a}{b}{c}{d}-{e}/{f?}', '/{a<.+>}a{b<.+>}a{c<.+>}b'])(
    'fail %s in one pass',
    (path) => expect(() => valuesOf(path, `/${'a'.repeat(60_000)}/y/z`)).toThrow('No route matches'),
  )
})

test('the index agrees with a first-to-last scan', () => {
  const part = fc.constantFrom(
    ...'a a b b c {} {} {<\\d+>} {<a|b>} {<.+>} {<a*>} {?a} {}.{} a-{?} {}{}'.split(' '),
    '',
  )
  const route = fc.record({
    parts: fc.array(part, { maxLength: 3 }),
    methods: fc.constantFrom([], [], ['GET'], ['POST']),
    schemes: fc.constantFrom([], [], [], ['https']),
    host: fc.constantFrom('', '', '', 'localhost', '{sub}.test'),
    priority: fc.constantFrom(0, 0, 0, 1),
  })
  const segment = fc.constantFrom('a', 'b', 'c', '1', 'a.b', 'a-1', 'ab', '%61', 'a%2Fb', '')
  const request = fc.tuple(fc.array(segment, { maxLength: 4 }), fc.constantFrom('GET', 'HEAD', 'POST'))

  function scan(router, url, context) {
    const firstOf = (target, verdict) =>
      explainMatch(router, target, context).filter((each) => each.verdict === verdict)
    const [winner] = firstOf(url, 'match')
    if (winner) return winner.route.name
    if (firstOf(url, 'method').some(({ route }) => !route.schemes.length)) return 'MethodNotAllowedError'
    const other = url.endsWith('/') ? url.slice(0, -1) : `${url}/`
    const [near] = [
      ...firstOf(url, 'scheme'),
      ...(other ? [...firstOf(other, 'match'), ...firstOf(other, 'scheme')] : []),
    ]
    return near && context.method !== 'POST' ? `redirect to ${near.route.name}` : 'ResourceNotFoundError'
  }

  const tables = fc.array(route, { minLength: 1, maxLength: 120, size: 'max' })
  const agrees = (routes, requests) => {
    const config = routes.map(({ parts, ...rest }, index) => {
      const path = `/${parts.join('/')}`.replace(/\{/g, (_, at) => `{p${at}`)
      return [`r${index}`, { path, ...rest }]
    })
    const router = routerOf(Object.fromEntries(config))
    for (const [segments, method] of requests) {
      const [url, context] = [`/${segments.join('/')}`, new RequestContext({ method })]
      const { route, params, name } = router.resolve(url, context)
      expect(name ?? (params._redirect ? 'redirect to ' : '') + route.name, url).toBe(
        scan(router, url, context),
      )
    }
  }
  fc.assert(fc.property(tables, fc.array(request, { minLength: 10 }), agrees), { seed: 1, numRuns: 100 })
})
