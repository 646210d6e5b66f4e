import { describe, expect, test } from 'vitest'
import { Route, RouteCollection, Router } from './index.ts'

const routerOf = (...routes) => new Router(new RouteCollection('', routes))

test('a route gives back what it was made with', () => {
  const requirements = { someId: /\d+/, fooParam: /[A-Z]+/, barParam: /[a-z]+/ }
  const defaults = {
    _controller: 'Sandbox.Sandbox.foo',
    someId: 1,
    fooParam: 'FOODEFAULT',
    barParam: 'bardefault',
  }
  const route = new Route('foo', '/foo/{someId}/{fooParam}/{barParam}', defaults, requirements, { a: 'b' })
  const router = routerOf(route)
  expect(route.getName()).toBe('foo')
  expect(route.getPattern()).toBe('/foo/{someId}/{fooParam}/{barParam}')
  expect(route.getDefaults()).toEqual(defaults)
  expect(route.getRequirements()).toEqual(requirements)
  expect([route.getMeta(), route.getMeta('a'), route.getMeta('toString')]).toEqual([
    { a: 'b' },
    'b',
    undefined,
  ])
  expect(route.getCollection().getRoutes()).toEqual([route])
  expect(router.generatePath('foo')).toBe('/foo/1/FOODEFAULT/bardefault')
  expect(router.generate('foo')).toBe('/foo')
  expect(router.match('/foo/7')).toEqual({ ...defaults, someId: '7', _route: 'foo' })
})

test('the defaults may be just the controller', () => {
  expect(new Route('a', '/a', 'Blog.Post.show').getDefaults()).toEqual({ _controller: 'Blog.Post.show' })
})

test('inline settings join the others, which win, and leave the arguments alone', () => {
  const defaults = Object.freeze({ b: 'y' })
  const route = new Route('r', '/{a<\\d{2}>?10}/{b?x}/{c?}', defaults)
  expect(route.getDefaults()).toEqual({ a: '10', b: 'y', c: null })
  expect(route.getRequirements()).toEqual({ a: '\\d{2}' })
})

describe('a wrong definition names the route', () => {
  test.each([
    '/{',
    '/}',
    '/{}',
    '/{a',
    '/a}',
    '/{a}}',
    '/{{a}}',
    '/{1a}',
    '/{a b}',
    '/{a-b}',
    '/{a<\\d+}',
    '/{a<>}',
  ])('the malformed %s', (path) =>
    expect(() => new Route('bad', path)).toThrow(/^Route "bad": .* is malformed/),
  )

  test.each([
    [['/{a}/{a}'], '{a} is used twice'],
    [['/{a<x>}/{!a}'], '{a} is used twice'],
    [['/{_controller}'], '{_controller} is reserved'],
    [['/{__proto__}'], '{__proto__} is reserved'],
    [['/{_fragment}'], '{_fragment} is reserved'],
    [['/{a}', { a: 'x' }, { a: /\d+/ }], 'the default "x" of "a" must match /\\d+/'],
    [['/{a<\\d+>?1x}'], 'the default "1x" of "a" must match'],
    [['/{a}', {}, { a: '(' }], 'the requirement of "a" is wrong'],
    [['/{a}', {}, { a: 'a)|(b' }], 'the requirement of "a" is wrong'],
    [['/{a}', {}, { a: '' }], 'the requirement of "a" is wrong'],
    [['/{a}', {}, { a: '[[:alpha:]]+' }], 'the requirement of "a" is wrong'],
    [['/', {}, {}, {}, { method: 'GET' }], 'unknown key "method". Did you mean "methods"?'],
    [['/{a}', {}, {}, {}, { host: '{a}.example.org' }], '{a} is used twice'],
    [[undefined], 'it needs a name and a path'],
    [[/a/], 'it needs a name and a path'],
    [[{ en: '/{' }], '"/{" is malformed'],
  ])('%j', (args, reason) => {
    expect(() => routerOf(new Route('bad', ...args))).toThrow(`Route "bad": ${reason}`)
  })
})

test.each([
  [/[a-z]+/i, 'ABC', 'a1'],
  [/[a-z]+/gy, 'abc', 'ABC'],
  [/^a$/m, 'a', 'a\nb'],
  ['^a|b$', 'b', 'ab'],
  ['\\A\\d+\\z', '12', '12x'],
  ['(a)(?<x>b)\\1', 'aba', 'abb'],
  ['.', '😀', 'ab'],
  ['.+', 'a\nb', ''],
  ['\\pL+', 'été', 'a1'],
  ['\\x{e9}', 'é', 'e'],
  ['\\d+\\-\\d+\\_', '1-2_', '1-2'],
  ['[\\w-.]+', 'a-b.c', 'a,b'],
  ['a\\\\z', 'a\\z', 'a'],
  ['[_-\\w]+', 'a-_1', 'a`'],
  ['[.-\\d]+', '1-.', 'a'],
  ['a-\\d', 'a-1', 'a1'],
  ['[^]]+', 'a[b', 'a]'],
  ['[^][]+', 'ab', 'a[b'],
  ['[]a]+', ']a', 'b'],
  ['[a[]+\\]', 'a[]', 'a'],
  ['[^]+[a-z]', '1]a', 'a1'],
  ['(?i)[a-z]+', 'aB', 'a1'],
  ['^(?i)en|fr$', 'FR', 'de'],
  [404, '404', '4040'],
  ['^(?!^new$|new/).+$', 'renew', 'new'],
  ['^a$|(?!b)\\w\\w', 'a', 'ba'],
  ['.+(?<!\\.json)', '😀.js', 'a.json'],
])('the requirement %s takes all of %j, each time, and not %j', (requirement, good, bad) => {
  const router = routerOf(new Route('r', '/{before}/{value}/{after<(x)>}', {}, { value: requirement }))
  const match = (value) => router.match(`/b/${encodeURIComponent(value)}/x`)
  const expected = { before: 'b', value: good, after: 'x', _route: 'r' }
  expect([match(good), match(good)]).toEqual([expected, expected])
  expect(() => match(bad)).toThrow('No route matches')
})

test('a look-around sees the rest of the path, when matching and when generating', () => {
  const router = routerOf(
    new Route('page', '/{x}/{y}', {}, { x: '(?!api/)[^/]+' }),
    new Route('edit', '/😀/{id}/{action}', { action: 'edit' }, { id: '(?<=😀/)\\d+(?=/edit$|$)' }),
  )
  expect(router.match('/apis/users')).toEqual({ x: 'apis', y: 'users', _route: 'page' })
  expect(() => router.match('/api/users')).toThrow('No route matches')
  expect(router.generate('page', { x: 'apis', y: 'users' })).toBe('/apis/users')
  expect(() => router.generate('page', { x: 'api', y: 'users' })).toThrow('"x" must match (?!api/)[^/]+')
  expect(router.match(router.generatePath('edit', { id: 1 }))).toMatchObject({ id: '1', _route: 'edit' })
  expect(() => router.match('/😀/1/editor')).toThrow('No route matches')
})

test("a requirement's i flag reaches neither text nor other placeholders", () => {
  const router = routerOf(new Route('r', '/x/{a}-{b}', {}, { a: /[a-z]/i, b: /[a-z]/ }))
  expect(router.match('/x/A-b').a).toBe('A')
  expect(() => router.match('/x/A-B')).toThrow('No route matches')
  expect(() => router.match('/X/A-b')).toThrow('No route matches')
})
