import { Loader } from '@loadway/loader/loader'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { computed } from 'vue'
import { Catalogue } from './catalogue.ts'
import { PackStore } from './pack-store.ts'
import { Translator } from './translator.ts'

const pack = (resources) => `module.exports = ${JSON.stringify({ locale: 'any', resources })}`
const FILES = {
  'Blog/en.js': pack({ title: 'Blog', bye: 'Bye', lift: 'elevator' }),
  'Blog/fr.js': pack({ title: 'Journal', bye: 'Au revoir' }),
  'Blog/fr-CA.js': pack({ bye: 'Bonjour' }),
  'Blog/zh_Hant.js': pack({ title: '網誌' }),
  'Shop/en.json': '{ "title": "Shop", "cart": "Cart" }',
  'Shop/fr.json': '{ "title": "Boutique", "cart": "Panier", "lift": "soulever" }',
  'Common/en.js': pack({ ok: 'OK', title: 'Untitled' }),
}

function moduleOf(name, supportedLocales, routes = [{}]) {
  return {
    path: name,
    manifest: { supportedLocales },
    routes: () => ({ getFlattenedRoutes: () => routes }),
    map: () => ({ languagePath: () => name }),
  }
}
const blog = moduleOf('Blog', ['en', 'fr', 'fr-CA', 'zh_Hant', 'de'])
const shop = moduleOf('Shop', ['en', 'fr'])
const common = moduleOf('Common', ['en'], [])

function setUp({ environment = {}, files = {} } = {}) {
  const [requests, warnings] = [[], []]
  const fetch = async (url) => {
    const path = new URL(url).pathname.slice(1)
    requests.push(path)
    const body = await { ...FILES, ...files }[path]
    return new Response(body, { status: body === undefined ? 404 : 200 })
  }
  const store = new PackStore(new Loader('http://localhost/', { fetch }))
  const catalogue = new Catalogue([blog, shop, common], environment)
  const translator = new Translator(catalogue, store, (message) => warnings.push(message))
  const visit = async (module, locale) => (await translator.prepare(module, locale))()
  return { translator, visit, requests, warnings, t: (id) => translator.translate(id) }
}

function delayed(path) {
  let release
  return { files: { [path]: new Promise((resolve) => (release = () => resolve(FILES[path]))) }, release }
}

afterEach(() => vi.restoreAllMocks())

describe('lookup', () => {
  test.each([
    [undefined, ['Blog', 'Bye', 'elevator']],
    ['fr', ['Journal', 'Au revoir', 'elevator']],
    ['fr-CA', ['Journal', 'Bonjour', 'elevator']],
    ['FR_ca', ['Journal', 'Bonjour', 'elevator']],
    ['fr-BE-u-nu-latn', ['Journal', 'Au revoir', 'elevator']],
    ['zh-Hant-TW', ['網誌', 'Bye', 'elevator']],
    ['fry', ['Blog', 'Bye', 'elevator']],
  ])('in the locale %s', async (locale, strings) => {
    const { visit, t } = setUp()
    await visit(blog, locale)
    expect(['title', 'bye', 'lift'].map(t)).toEqual(strings)
  })

  test('an unknown id shows as it is', async () => {
    const { visit, t } = setUp()
    await visit(blog)
    expect(['nope', 'constructor', '{ title }', 0, null].map(t)).toEqual([
      'nope',
      'constructor',
      '{ title }',
      '0',
      '',
    ])
  })

  test("the page's module wins an id that several have", async () => {
    const { visit, t } = setUp({ environment: { defaultLocale: 'fr' } })
    await visit(shop)
    expect(t('title')).toBe('Boutique')
    await visit(blog)
    expect(t('title')).toBe('Journal')
  })

  test("another module's string arrives when it is first asked for, and is no miss", async () => {
    const { visit, t, warnings } = setUp()
    await visit(blog)
    const cart = computed(() => t('cart'))
    await expect.poll(() => cart.value).toBe('Cart')
    await visit(blog, 'fr')
    expect([cart.value, warnings]).toEqual(['Panier', []])
  })

  test('a miss is reported, also where the default locale fills in', async () => {
    const { visit, t, warnings } = setUp()
    await visit(blog, 'fr')
    for (const id of ['title', 'lift', 'nope']) t(id)
    await expect
      .poll(() => warnings)
      .toEqual([
        'No string "lift" for the locale fr, so that of Blog/en shows. Add it to a language pack.',
        'No string "nope" for the locale fr, so the id shows. Add it to a language pack.',
      ])
  })
})

describe('files', () => {
  test('a page loads only the packs of its module and of those without routes', async () => {
    const { visit, requests, t } = setUp()
    await visit(blog, 'fr')
    expect(t('ok')).toBe('OK')
    expect(requests.toSorted()).toEqual(['Blog/en.js', 'Blog/fr.js', 'Common/en.js'])
  })

  test.each(['../Shop/en', 'fr/../../x', 'fr.js', 'fr\0', '__proto__', 'es', '', ['fr']])(
    'the locale %j from a URL picks no file',
    async (locale) => {
      const { visit, requests, t } = setUp()
      await visit(blog, locale)
      expect([t('title'), requests.toSorted()]).toEqual(['Blog', ['Blog/en.js', 'Common/en.js']])
    },
  )

  test('the format that was found is tried first from then on', async () => {
    const { visit, requests } = setUp()
    await visit(common)
    await visit(shop)
    await visit(shop, 'fr')
    expect(requests).toEqual(['Common/en.js', 'Shop/en.js', 'Shop/en.json', 'Shop/fr.json'])
  })

  test('languageExtension saves the guess', async () => {
    const { visit, requests } = setUp({
      environment: { languageExtension: '.json' },
      files: { 'Common/en.json': '{}' },
    })
    await visit(shop)
    expect(requests).toEqual(['Shop/en.json', 'Common/en.json'])
  })

  test('a missing pack is logged for a page, and fails a switch', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { translator, visit, t } = setUp()
    await visit(blog, 'fr')
    await expect(translator.setLocale('de')).rejects.toThrow('Blog/de.js or .json [NOT_FOUND]. Add the file')
    expect(translator.locale).toBe('fr')
    await visit(blog, 'de')
    expect(t('title')).toBe('Blog')
    expect(String(logged.mock.calls)).toContain('Blog/de.js or .json')
  })

  test('a broken pack gives its own error, and the next attempt starts clean', async () => {
    const files = { 'Blog/fr.js': "module.exports = use('./gone')" }
    const { translator, visit, t } = setUp({ files })
    await visit(blog)
    await expect(translator.setLocale('fr')).rejects.toMatchObject({ filename: 'Blog/gone.js' })
    files['Blog/gone.js'] = FILES['Blog/fr.js']
    await translator.setLocale('fr')
    expect(t('title')).toBe('Journal')
  })

  test.each([
    ['en', {}, 'supportedLocales in the manifest of Bad is "en"'],
    [['../en'], {}, 'supportedLocales in the manifest of Bad'],
    [['en'], { defaultLocale: 'en us' }, 'defaultLocale in environment.js'],
    [['en'], { languageExtension: 'json' }, "such as '.json'"],
  ])('the locales %j with the settings %j are refused', (locales, environment, message) => {
    expect(() => new Catalogue([moduleOf('Bad', locales)], environment)).toThrow(message)
  })
})

describe('switching', () => {
  test('the last switch wins', async () => {
    const { files, release } = delayed('Blog/fr.js')
    const { translator, visit, t } = setUp({ files })
    await visit(blog)
    const slow = translator.setLocale('fr')
    await translator.setLocale('zh-Hant')
    release()
    await slow
    expect(t('title')).toBe('網誌')
  })

  test('a navigation during a switch ends in the new locale', async () => {
    const { files, release } = delayed('Blog/fr.js')
    const { translator, visit, t } = setUp({ files })
    await visit(blog)
    const switched = translator.setLocale('fr')
    await visit(shop)
    release()
    await switched
    expect(t('title')).toBe('Boutique')
  })

  test('a switch during a navigation reaches the new page', async () => {
    const { translator, visit, t } = setUp()
    await visit(blog)
    const show = await translator.prepare(shop)
    await translator.setLocale('fr')
    show()
    await expect.poll(() => t('title')).toBe('Boutique')
  })

  test('a page that never shows changes nothing', async () => {
    const { translator, visit, t } = setUp()
    await visit(blog)
    await translator.prepare(shop, 'fr')
    expect([translator.locale, t('title')]).toEqual(['en', 'Blog'])
  })

  test('what is no language tag is refused', async () => {
    await expect(setUp().translator.setLocale('../fr')).rejects.toThrow('Use a language tag')
  })
})
