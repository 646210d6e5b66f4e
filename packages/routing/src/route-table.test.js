import { describe, expect, test } from 'vitest'
import { RouteCollection, Router } from './index.ts'

const { fromConfig } = RouteCollection
const inLocale = (routes, _locale, options) => new Router(routes, { parameters: { _locale } }, options)

describe('a path for each locale', () => {
  const routes = fromConfig({ about: { path: { en: '/about', fr: '/a-propos', pt_BR: '/sobre' } } })

  test('matches with its locale and its plain name', () => {
    expect(new Router(routes).match('/a-propos')).toEqual({ _locale: 'fr', _route: 'about' })
  })

  test.each([
    ['fr', '/a-propos'],
    ['fr-CA', '/a-propos'],
    ['fr_CA', '/a-propos'],
    ['pt-br', '/sobre'],
    [undefined, '/about'],
  ])('the locale %s, given or carried, leads to %s', (_locale, url) => {
    expect(new Router(routes).generate('about', { _locale })).toBe(url)
    expect(inLocale(routes, _locale).generate('about')).toBe(url)
  })

  test('a locale in the parameters or the name beats that of the context', () => {
    expect(inLocale(routes, 'fr').generate('about', { _locale: 'en' })).toBe('/about')
    expect(inLocale(routes, 'fr').generate('about.en')).toBe('/about')
  })

  test('a carried locale that it lacks gives way to the default one; a given one is an error', () => {
    const router = inLocale(routes, 'de', { defaultLocale: 'fr' })
    expect(router.generate('about')).toBe('/a-propos')
    expect(() => router.generate('about', { _locale: 'de' })).toThrow('has only the locales en, fr, pt_BR')
  })
})

test('a prefix for each locale multiplies plain routes and joins localised ones', () => {
  const routes = fromConfig({
    news: { path: '/news' },
    about: { path: { en: '/about', 'fr-CA': '/a-propos' } },
    legal: { path: '/mentions', locale: 'fr' },
  }).setPathPrefix({ en: '', fr: '/fr' })
  expect(new Router(routes).table.routes.map(({ path, defaults }) => `${defaults._locale} ${path}`)).toEqual([
    'en /news',
    'fr /fr/news',
    'en /about',
    'fr-CA /fr/a-propos',
    'fr /fr/mentions',
  ])
})

test('a locale that the prefix lacks is an error', () => {
  const routes = fromConfig({ a: { path: { de: '/a' } } }).setPathPrefix({ en: '/en' })
  expect(() => new Router(routes)).toThrow('Route "a": {"en":"/en"} lacks the locale "de"')
})

test('a host can be given by locale', () => {
  const router = new Router(fromConfig({ a: { path: '/', host: { en: 'en.test', fr: 'fr.test' } } }))
  expect(router.generate('a', { _locale: 'fr' })).toBe('//fr.test/')
  expect(router.match('//fr.test/')._locale).toBe('fr')
})

test.each([
  ['fr', '/fr/news'],
  ['fr-CA', '/fr/news'],
  ['de', '/en/news'],
  [undefined, '/en/news'],
])('the carried locale %s fills {_locale}, and never the query', (locale, url) => {
  const routes = fromConfig({ news: { path: '/{_locale<en|fr>}/news' }, plain: { path: '/plain' } })
  const router = inLocale(routes, locale, { defaultLocale: 'en' })
  expect([router.generate('news'), router.generate('plain')]).toEqual([url, '/plain'])
})

test('priority goes before the order of definition, across collections', () => {
  const first = fromConfig({
    low: { path: '/{x}', priority: -1 },
    any: { path: '/{x}' },
    late: { path: '/b' },
  })
  const router = new Router(first.addCollection(fromConfig({ high: { path: '/a', priority: 2 } })))
  expect(['/a', '/b'].map((url) => router.match(url)._route)).toEqual(['high', 'any'])
})
