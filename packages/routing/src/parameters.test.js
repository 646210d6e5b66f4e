import { expect, test } from 'vitest'
import { RouteCollection, Router } from './index.ts'

const routerOf = (a, parameters, context) =>
  new Router(RouteCollection.fromConfig({ a }), context, { parameters })

test('parameters fill every part of a definition', async () => {
  const route = {
    path: '/%app.prefix%/{_locale}/{page}',
    host: 'm.%domain%',
    defaults: { _locale: '%locale%', page: '%first%', tags: ['%locale%'] },
    requirements: { _locale: '%locales%', page: '\\d+' },
    methods: '%methods%',
    schemes: ['%scheme%'],
    condition: '%first% == 1',
  }
  const parameters = {
    'app.prefix': 'shop',
    domain: 'example.org',
    locale: 'en',
    locales: '%locale%|fr',
    first: 1,
  }
  const context = { host: 'm.example.org', scheme: 'https', method: 'PUT' }
  const router = routerOf(route, { ...parameters, methods: ['GET', 'PUT'], scheme: 'https' }, context)
  await router.prepare()
  expect(router.match('/shop')).toEqual({ _locale: 'en', page: 1, tags: ['en'], _route: 'a' })
  expect(router.generate('a', { _locale: 'fr' })).toBe('/shop/fr')
  expect(() => router.match('/shop/de')).toThrow('No route matches')
})

test('one collection serves routers with different parameters', () => {
  const routes = RouteCollection.fromConfig({ a: { path: '/{x<%x%>?%x%}' } }).setPathPrefix('/%x%')
  const paths = ['p', 'q'].map((x) => new Router(routes, {}, { parameters: { x } }).generatePath('a'))
  expect(paths).toEqual(['/p/p', '/q/q'])
  expect(routes.findRouteByName('a').getName()).toBe('a')
})

test.each([
  ['100%', '100%'],
  ['100%%', '100%'],
  ['5% to 9%', '5% to 9%'],
  ['/caf%C3%A9%20x%20%e6%97%a5', '/caf%C3%A9%20x%20%e6%97%a5'],
])('the default %s names no parameter', (text, expected) => {
  expect(routerOf({ path: '/', defaults: { text } }).match('/').text).toBe(expected)
})

test.each([
  [{ prefix: 'x' }, '%prefx% is not in "parameters". Did you mean "prefix"?'],
  [undefined, '%prefx% is not in "parameters". Add it'],
  [{ prefx: '%other%', other: '%prefx%' }, '%prefx% refers to itself'],
  [{ prefx: '{id}' }, '{id} is used twice'],
])('%j is refused', (parameters, reason) => {
  expect(() => routerOf({ path: '/%prefx%/{id}' }, parameters)).toThrow(`Route "a": ${reason}`)
})

test('a default is held to its requirement once both are known', () => {
  expect(() => routerOf({ path: '/{id<\\d+>?%id%}' }, { id: 'x' })).toThrow('the default "x" of "id"')
})

test.each([true, false])('a condition that is only the parameter %s is that value', async (debug) => {
  const router = routerOf({ path: '/', condition: '%debug%' }, { debug })
  await router.prepare()
  expect(router.resolve('/') instanceof Error).toBe(!debug)
})
