import { describe, expect, test, vi } from 'vitest'
import { Route, RouteCollection, Router } from './index.ts'

const { fromConfig } = RouteCollection

describe('nesting', () => {
  const [home, list, show] = [new Route('home', '/'), new Route('list', ''), new Route('show', '{id<\\d+>}')]
  const posts = new RouteCollection('posts/', [list, show]).addNamePrefix('post.')
  const root = new RouteCollection('/blog', [home], [posts]).addNamePrefix('blog.')

  test('joins prefixes and name prefixes', () => {
    const router = new Router(root)
    const urls = ['blog.home', 'blog.post.list'].map((name) => router.generate(name))
    expect(urls).toEqual(['/blog/', '/blog/posts'])
    expect(router.match('/blog/posts/3')).toEqual({ id: '3', _route: 'blog.post.show' })
    expect(router.match('/blog')._redirect).toEqual({ path: '/blog/' })
  })

  test('lists and finds routes', () => {
    expect(root.getRoutes()).toEqual([home])
    expect(root.getCollections()).toEqual([posts])
    expect(root.getFlattenedRoutes()).toEqual([home, list, show])
    expect(root.getPathPrefix()).toBe('/blog')
    expect(root.findRouteByName('blog.post.show')).toBe(show)
    expect(root.findRouteByName('constructor')).toBeUndefined()
    expect(root.findRouteByPath('/blog/posts/3')).toBe(show)
    expect(root.findRouteByPath('/blog/posts/{id<\\d+>}')).toBe(show)
    expect(root.findRouteByPath('/blog/posts/x')).toBeUndefined()
  })

  test('leaves the nested collection as it was', () => {
    const mount = (prefix) => new Router(new RouteCollection(prefix, [], [posts])).generate('post.list')
    expect(['/a', '/b', ''].map(mount)).toEqual(['/a/posts', '/b/posts', '/posts'])
  })
})

test('a router follows later changes, however deep', () => {
  const inner = new RouteCollection('/a')
  const router = new Router(new RouteCollection('', [], [new RouteCollection('', [], [inner])]))
  inner.addRoute(new Route('late', '/late'))
  expect(router.match('/a/late')._route).toBe('late')
  inner.setPathPrefix('/b')
  expect(router.generate('late')).toBe('/b/late')
})

test("the settings of a subtree override a route's own, and the outermost win", () => {
  const inner = fromConfig({ a: { path: '/{id}', defaults: { x: 1, y: 1, z: 1 }, methods: 'PUT' } })
  const outer = new RouteCollection('/{lang}', [], [inner.addDefaults({ x: 2, y: 2 }).setHost('inner.test')])
    .addDefaults({ x: 3 })
    .addRequirements({ lang: 'en|fr', id: /\d+/ })
    .setHost('outer.test')
    .setSchemes('HTTPS')
    .setMethods('get|post')
    .setCondition((context, request, params) => params.id !== '0')
  const router = new Router(outer, { host: 'outer.test', scheme: 'https' })
  expect(router.match('/fr/1')).toEqual({ x: 3, y: 2, z: 1, lang: 'fr', id: '1', _route: 'a' })
  for (const url of ['/de/1', '/fr/x', '/fr/0']) expect(() => router.match(url)).toThrow('No route matches')
  expect(new Router(outer).generate('a', { lang: 'en', id: 1 })).toBe('https://outer.test/en/1')
})

test.each([
  ['a collection', () => new RouteCollection('', [new Route('a', '/1'), new Route('a', '/2')])],
  [
    'a tree',
    () => new Router(new RouteCollection('', [new Route('a', '/1')], [fromConfig({ a: { path: '/' } })])),
  ],
  ['an alias', () => fromConfig({ a: { path: '/' } }).addAlias('a', 'b')],
])('a name used twice in %s is an error', (_, build) => {
  expect(build).toThrow('Route "a": the name is used twice')
})

test('a prefix is checked together with the route', () => {
  const build = (prefix) => () => new Router(new RouteCollection(prefix, [new Route('a', '/{id}')]))
  expect(build('/{id}')).toThrow('Route "a": {id} is used twice in "/{id}/{id}"')
  expect(build('/{x')).toThrow('is malformed')
  expect(build([])).toThrow('takes its prefix first')
})

describe('fromConfig', () => {
  test('turns the short keys into defaults, and options into metadata', () => {
    const config = {
      path: '/',
      controller: 'A.B.c',
      locale: 'fr',
      format: 'json',
      stateless: true,
      utf8: true,
    }
    const [route] = fromConfig({ a: { ...config, options: { x: 1 }, metadata: { y: 2 } } }).getRoutes()
    expect(route.getDefaults()).toEqual({
      _controller: 'A.B.c',
      _locale: 'fr',
      _format: 'json',
      _stateless: true,
    })
    expect(route.getMeta()).toEqual({ x: 1, y: 2 })
  })

  test.each([
    [{ path: '/', requirement: {} }, 'unknown key "requirement". Did you mean "requirements"?'],
    [{ path: '/', controller: 'a', defaults: { _controller: 'b' } }, 'give "controller" or "_controller"'],
    [{ alias: 'b', path: '/' }, 'unknown key "path"'],
    [{ controller: 'a' }, 'it needs a name and a path'],
    ['/a', 'it needs a "path" key'],
  ])('refuses %j', (a, reason) => expect(() => fromConfig({ a })).toThrow(`Route "a": ${reason}`))

  test("takes the names of Object's members like any others", () => {
    const config = '{"__proto__":{"path":"/{constructor}/{toString?x}","defaults":{"__proto__":{"admin":1}}}}'
    const router = new Router(fromConfig(JSON.parse(config)))
    const match = router.match('/a')
    expect([match._route, match.constructor, match.toString, match.admin]).toEqual([
      '__proto__',
      'a',
      'x',
      undefined,
    ])
    expect(() => router.generate('__proto__')).toThrow('needs a value for "constructor"')
    expect(() => router.generate('toString')).toThrow('No route is named "toString"')
  })
})

describe('aliases', () => {
  test('lead to a route, through others and under a name prefix', () => {
    const inner = fromConfig({
      a: { path: '/a' },
      b: { alias: 'a' },
      c: { alias: 'b' },
      home: { alias: 'home' },
    })
    const router = new Router(new RouteCollection('', [new Route('home', '/')], [inner.addNamePrefix('in.')]))
    expect(['in.b', 'in.c', 'in.home'].map((name) => router.generate(name))).toEqual(['/a', '/a', '/'])
    expect(router.match('/a')._route).toBe('in.a')
  })

  test('warn when they are deprecated', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const old = { alias: 'a', deprecated: { message: '%alias_id% is going' } }
    expect(new Router(fromConfig({ a: { path: '/a' }, old })).generate('old')).toBe('/a')
    expect(warn.mock.calls).toEqual([['old is going']])
    warn.mockRestore()
  })

  test('must end at a route', () => {
    expect(() => new Router(fromConfig({ a: { alias: 'b' }, b: { alias: 'a' } }))).toThrow(
      'leads back to itself',
    )
    expect(() => new Router(fromConfig({ a: { alias: 'hom' }, home: { path: '/' } }))).toThrow(
      'Did you mean "home"?',
    )
  })
})
