import { describe, expect, it } from 'vitest'
import {
  errorText,
  expectPage,
  kernelFixture,
  navigate,
  openApp,
  openGate,
} from '../support/kernel-fixture.js'
import { useSite, ways } from '../support/site.js'
import { smallApp } from '../support/small-app.js'

describe.each(ways)('controllers and views, %s', (way) => {
  const site = useSite(way, kernelFixture)
  const echoed = (page) => page.evaluate(() => window.echoed)

  it('shows the first page in the layout, and leaves the address alone', async () => {
    const page = await openApp(site)
    await expectPage(page, 'Home', '')
    expect(await page.textContent('#route')).toBe('home')
    expect([...page.errors, ...page.warnings]).toEqual([])
  })

  it('makes a controller for each navigation, under every spelling of its name', async () => {
    const page = await openApp(site, '#/sandbox/')
    await navigate(page, 'sandbox.colons')
    await navigate(page, 'sandbox.foo')
    const facts = await page.evaluate(() => {
      const module = made[0].getModule()
      return {
        made: new Set(made).size,
        loader: made[0].getLoader() === app.loader,
        module: [module.name(), module.version(), module.routes().getPathPrefix()],
        map: Object.fromEntries(Object.entries(module.map()).map(([name, path]) => [name, path()])),
      }
    })
    expect(facts).toEqual({
      made: 3,
      loader: true,
      module: ['The sandbox', '2.1', '/sandbox'],
      map: {
        componentPath: 'Module/Sandbox/Component',
        controllerPath: 'Module/Sandbox/Controller',
        modelPath: 'Module/Sandbox/Model',
        assetPath: 'Module/Sandbox/Asset',
        imagePath: 'Module/Sandbox/Asset/images',
        stylesheetPath: 'Module/Sandbox/Asset/css',
        languagePath: 'Module/Sandbox/Asset/languages',
        videoPath: 'Module/Sandbox/Asset/videos',
        testPath: 'Module/Sandbox/Test',
      },
    })
  })

  it.each(['#/sandbox', '#/sandbox/'])("reaches a collection's root at %s", async (hash) => {
    const page = await openApp(site, `${hash}?a=1`)
    await expectPage(page, 'Sandbox ', '#/sandbox/?a=1')
    expect(await page.textContent('.view-pane a')).toBe('true')
  })

  it("responds with a file of the module's Component folder, and with no other", async () => {
    const page = await openApp(site, '#/sandbox/pick/Index')
    await expectPage(page, 'Sandbox responded', '#/sandbox/pick/Index')
    await navigate(page, 'sandbox.pick', { file: '..\\..\\Site\\Component\\Home.vue' })
    expect(await errorText(page)).toContain('[OUTSIDE_COMPONENTS]')
  })

  it('fills declared props, and only those, from the parameters', async () => {
    const page = await openApp(site, '#/item/41')
    expect(await page.textContent('#next')).toBe('42')
    const attributes = await page.$eval('article', (element) => element.getAttributeNames())
    expect(attributes.filter((name) => !name.startsWith('data-v-'))).toEqual([])
  })

  it('keeps the page and its state when an action returns nothing', async () => {
    const page = await openApp(site, '#/item/1')
    await page.fill('#note', 'kept')
    await navigate(page, 'stay')
    await expectPage(page, 'Item 1', '#/stay')
    expect(await page.inputValue('#note')).toBe('kept')
  })

  it('takes a component from import()', async () => {
    await expectPage(await openApp(site, '#/result/imported'), 'Home', '#/result/imported')
  })

  it.each(['#/nowhere', '#/item/0', '#/result/thrown', '#/shop/coffee', '#/hidden'])(
    'finds no page at %s',
    async (hash) => {
      const page = await openApp(site, hash)
      expect(await errorText(page, 'not-found')).toContain('Page not found')
      expect(await page.locator('nav').count()).toBe(1)
      expect(page.errors).toEqual([])
    },
  )

  it('says what is wrong with a route or a result', async () => {
    const page = await openApp(site)
    const messages = {
      '/misspelt': 'No action "shwo" in Site.PageController. Did you mean "show"? [UNKNOWN_ACTION]',
      '/unsuffixed': 'Rename its method "helper" to "helperAction".',
      '/uncontrolled': 'The controller of route "uncontrolled" is missing.',
      '/result/data': 'Route "result" gave an object with the keys title as its view',
      '/result/text': 'Route "result" gave the text "Home.vue" as its view',
      '/result/template': 'has a "template" string, which cannot render',
      '/save': '"/save" takes POST, PUT, DELETE, not GET.',
    }
    for (const [path, message] of Object.entries(messages)) {
      await navigate(page, path)
      expect(await errorText(page)).toContain(message)
    }
    expect(await page.evaluate(() => window.hacked)).toBeUndefined()
  })

  it("takes a route's own layout, or none", async () => {
    const page = await openApp(site, '#/panel/1')
    expect(await page.textContent('#panel h1')).toBe('Long')
    await navigate(page, 'bare')
    expect(await page.innerHTML('#app-root')).toMatch(/^<div class="view-pane"><h1[^>]*>Home/)
    await navigate(page, 'waiting')
    expect(await page.innerHTML('#app-root')).toMatch(/^<main id="waited">.*Home/)
    for (const path of ['/item/1', '/nowhere', '/composed/1', '/shop/tea', '/']) await navigate(page, path)
    expect(await page.textContent('#main h1')).toBe('Home')
    expect([...page.errors, ...page.warnings]).toEqual([])
  })

  it('keeps the old page until a view with an async setup is ready', async () => {
    const page = await openApp(site)
    const arrived = navigate(page, 'suspended')
    await page.waitForFunction(() => gates.setup)
    expect([await page.textContent('h1'), await page.textContent('#pending')]).toEqual(['Home', 'true'])
    await openGate(page, 'setup', 'Ready')
    await arrived
    await expectPage(page, 'Ready', '#/suspended')
  })

  it('describes the route, reactively', async () => {
    const page = await openApp(site)
    await navigate(page, '/sandbox/foo/5?q=1&tags[]=a#x')
    const facts = await page.evaluate(() => {
      const route = app.vue.config.globalProperties.$getRoute()
      return [
        [route.getName(), route.getPath(), route.getUrl(), route.getPattern()],
        [route.getParameters(), route.getParameter('someId'), route.getParameter('toString')],
        [route.getDefaults()._controller, route.getDefault('someId')],
        [route.getMetadata(), route.getMetadata('metaFoo'), route.getQuery(), route.getQuery('q')],
      ]
    })
    expect(facts).toEqual([
      [
        'sandbox.foo',
        '/sandbox/foo/5',
        '/sandbox/foo/5?q=1&tags[]=a#x',
        '/sandbox/foo/{someId}/{fooParam}/{barParam}',
      ],
      [{ someId: '5', fooParam: 'FOODEFAULT', barParam: 'bardefault' }, '5', undefined],
      ['Sandbox.Sandbox.index', 1],
      [{ metaFoo: 'metaBar' }, 'metaBar', { q: '1', tags: ['a'] }, '1'],
    ])
    expect(await page.textContent('#held')).toBe('/sandbox/foo/5')
    expect(await page.evaluate(() => window.watched)).toBe('/sandbox/foo/5')
  })

  it('offers the helpers as composables', async () => {
    const page = await openApp(site, '#/composed/8?q=x')
    await expectPage(page, '8 x true false', '#/composed/8?q=x')
    expect(await page.textContent('#facts')).toBe(
      '/sandbox/foo/1/FOODEFAULT/bardefault #/sandbox/foo /item/{id}',
    )
    await page.click('#leave')
    await expectPage(page, 'Item 3', '#/item/3')
  })

  it('mounts static routes under the prefix, and converts parameters first', async () => {
    const page = await openApp(site, '#/shop/tea')
    await expectPage(page, 'Green tea', '#/shop/tea')
    expect([await page.title(), await page.evaluate(() => log)]).toEqual(['Green tea', ['tea is Green tea']])
    await navigate(page, 'shop.terms')
    await expectPage(page, 'Home', '#/shop/info/terms')
  })

  it('hands _format, _route, extra defaults and %parameters% to the action', async () => {
    const page = await openApp(site, '#/archive/feed.xml')
    expect((await echoed(page)).params).toMatchObject({ _format: 'xml', _route: 'feed', extra: 5 })
  })

  it('gives conditions a request', async () => {
    const page = await openApp(site, '#/preview?draft=1')
    await expectPage(page, 'preview.on', '#/preview?draft=1')
    await navigate(page, '/preview')
    await expectPage(page, 'preview.off', '#/preview')
  })

  it('carries _locale into links, redirects and later pages', async () => {
    const page = await openApp(site)
    const about = async () => [
      await page.getAttribute('#to-about', 'href'),
      await page.textContent('#about-path'),
    ]
    expect(await about()).toEqual(['#/about', '/about'])
    await navigate(page, '/fr-CA/old-about')
    await expectPage(page, 'about', '#/a-propos')
    await navigate(page, 'home')
    expect(await about()).toEqual(['#/a-propos', '/a-propos'])
  })

  it("understands Symfony's own controllers, and lets no URL choose their target", async () => {
    const page = await openApp(site, '#/sf/Home.vue')
    await expectPage(page, 'from context', '#/sf/Home.vue')
    await navigate(page, '/sf/route/4?x=1')
    await expectPage(page, 'Item 4', '#/item/4')
    await navigate(page, '/sf/path/elsewhere')
    await expectPage(page, 'login', '#/login')
  })

  it('lets nothing in a URL set the controller or reach Object.prototype', async () => {
    const query = '_controller=Site.Page.stay&_component=Home&__proto__[a]=1&constructor[prototype][a]=1'
    const page = await openApp(site, `#/echo/x?${query}`)
    await expectPage(page, 'x', `#/echo/x?${query}`)
    expect((await echoed(page)).params).toEqual({ _controller: 'Site.Page.echo', _route: 'echo', text: 'x' })
    expect(
      await page.evaluate(() => [{}.a, echoed.query.a, Object.hasOwn(echoed.query, '__proto__')]),
    ).toEqual([undefined, undefined, false])
  })
})

describe('the files of a page', () => {
  const site = useSite('no-build', kernelFixture)

  it('are the only ones fetched besides manifests and layout', async () => {
    await openApp(site, '#/sandbox/')
    expect(site.requests.filter((url) => !url.startsWith('/loadway/')).sort()).toEqual([
      '/',
      '/Layout/Main.vue',
      '/Module/Sandbox/Component/Index.vue',
      '/Module/Sandbox/Controller/SandboxController.js',
      '/Module/Sandbox/manifest.js',
      '/Module/Shop/Controller/ProductController.js',
      '/Module/Shop/manifest.js',
      '/Module/Site/manifest.js',
      '/environment.js',
    ])
  })

  it('wait neither for the layout nor for Vue', async () => {
    let resolve
    const asked = new Promise((settle) => (resolve = settle))
    site.intercept = async ({ url }) => {
      if (url.endsWith('/Index.vue')) resolve()
      if (url === '/Layout/Main.vue' || url === '/loadway/vue.js') await asked
    }
    const page = await site.newPage()
    await page.goto(`${site.url}#/sandbox/colons`, { waitUntil: 'commit' })
    expect(await page.textContent('h1')).toBe('Sandbox ')
  })

  it.each(['hover', 'focus'])('are fetched, and not run, on %s', async (gesture) => {
    const page = await openApp(site)
    await page[gesture]('#to-sandbox')
    await expect.poll(() => site.requests).toContain('/Module/Sandbox/Component/Index.vue')
    await navigate(page, 'item', { id: 1 })
    expect(await page.evaluate(() => [window.sandboxEvaluated, window.indexEvaluated])).toEqual([
      undefined,
      undefined,
    ])
    await page.click('#to-sandbox')
    await expectPage(page, 'Sandbox ', '#/sandbox/')
    expect(site.requests.filter((url) => url.endsWith('SandboxController.js'))).toHaveLength(1)
  })
})

describe.each(ways)('a pane in a page, where no route is within another, %s', (way) => {
  const site = useSite(way, smallApp({ Nested: '<template><view-pane /></template>' }))

  it('is named as a mistake', async () => {
    expect(await errorText(await site.open('#/Nested'))).toContain('Only a layout may have one.')
  })
})
