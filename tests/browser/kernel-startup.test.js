import { describe, expect, it } from 'vitest'
import { errorText, expectPage, kernelFixture, navigate, openApp } from '../support/kernel-fixture.js'
import { useSite, ways } from '../support/site.js'

const environment = (more) =>
  `module.exports = { registeredModules: [{ name: 'Site' }], parameters: { shelf: 'x' }, ${more} }`

describe('a start that fails', () => {
  const site = useSite('no-build', kernelFixture)
  const answer =
    (files) =>
    ({ url }, response) => {
      const file = files[url.slice(1)]
      return (
        file !== undefined && (typeof file === 'number' ? response.writeHead(file).end() : response.end(file))
      )
    }

  it.each([
    ['environment.js', 503, 'environment.js [HTTP_ERROR]'],
    ['environment.js', 'const forgotten = {}', 'environment.js has no "registeredModules"'],
    [
      'environment.js',
      environment("cache: 'forever'"),
      '"cache" must be one of revalidate, version, but is the text "forever"',
    ],
    ['Module/Site/manifest.js', 404, 'Module/Site/manifest.js [NOT_FOUND]'],
    [
      'Module/Site/manifest.js',
      'module.exports = { routes: [] }',
      '"routes" must be a RouteCollection, but is an array',
    ],
    ['Layout/Main.vue', 404, 'Layout/Main.vue [NOT_FOUND]'],
    ['Module/Site/Controller/PageController.js', 503, 'PageController.js [HTTP_ERROR]'],
  ])('on %s (%s) shows the error view, and a retry starts clean', async (file, content, message) => {
    site.intercept = answer({ [file]: content })
    const page = await openApp(site, '#/item/1')
    expect(await errorText(page)).toContain(message)
    site.intercept = undefined
    await page.click('[data-loadway-error] button')
    await expectPage(page, 'Item 1', '#/item/1')
    await page.click('#to-next')
    await expectPage(page, 'Item 2', '#/item/2')
  })

  it('is tried again by navigate()', async () => {
    site.intercept = answer({ 'Module/Shop/manifest.js': 404 })
    const page = await openApp(site)
    site.intercept = undefined
    await navigate(page, 'item', { id: 4 })
    expect(await page.textContent('h1')).toBe('Item 4')
  })

  it("in a plugin leaves none of that plugin's guards, and all of the page's", async () => {
    site.intercept = answer({
      'environment.js': environment("plugins: ['Flaky']"),
      'Plugin/Flaky.js': `module.exports = class { async install(app) {
        app.beforeEach(() => void log.push('plugin'))
        if (!window.mended) throw new Error('not yet')
        await app.navigate('login')
      } }`,
    })
    const page = await openApp(site, '#/bare')
    expect(await errorText(page)).toContain('not yet')
    await page.evaluate(() => {
      window.mended = true
      app.beforeEach(() => void log.push('page'))
      return app.reload()
    })
    await expectPage(page, 'login', '#/login')
    expect(await page.evaluate(() => log)).toEqual(['page', 'plugin'])
  })

  it('on Vue itself still says so', async () => {
    site.intercept = answer({ 'loadway/vue.js': 404 })
    const page = await site.open()
    expect(await page.textContent('[data-loadway-error]')).toMatch(/Reload it to try again.*loadway\/vue\.js/)
  })

  it('is explained offline too, with styles that a content security policy allows', async () => {
    const online = (_, response) => void response.setHeader('content-security-policy', "style-src 'self'")
    site.intercept = online
    const page = await openApp(site, '#/result/imported')
    page.errors.length = 0
    site.intercept = (request) => request.socket.destroy()
    await navigate(page, '/misspelt')
    expect(await errorText(page)).toContain('Site.PageController, shwoAction [UNKNOWN_ACTION]')
    expect(await page.$eval('pre', (text) => getComputedStyle(text).whiteSpace)).toBe('pre-wrap')
    await navigate(page, 'long')
    expect(await errorText(page)).toContain('[NETWORK_ERROR]')
    expect(page.errors.join()).not.toContain('Content Security Policy')
    site.intercept = online
    await page.click('[data-loadway-error] button')
    await expectPage(page, 'Long', '#/long')
  })

  it('is mended by reloadModules(), which keeps the state of the layout', async () => {
    const page = await openApp(site, '#/added')
    await page.click('#count')
    site.intercept = answer({
      'Module/Shop/manifest.js': `module.exports = { routes: use('Loadway/Routing/RouteCollection').fromConfig({
        added: { path: '/added', controller: 'Site.Page.echo' } }) }`,
    })
    await page.evaluate(() => {
      app.loader.invalidate('Module/Shop/manifest.js')
      return app.reloadModules()
    })
    await navigate(page, 'added')
    await expectPage(page, 'added', '#/shop/added')
    expect(await page.textContent('#count')).toBe('1')
  })
})

describe.each(ways)("an app's own error views, %s", (way) => {
  const site = useSite(way, [
    kernelFixture,
    {
      'environment.js': environment("errorViews: { notFound: 'Layout/Lost.vue', error: 'Layout/Sorry.vue' }"),
      'Layout/Main.vue': '<template><view-pane /></template>',
      'Layout/Lost.vue': '<template><h1>Lost at {{ $getRoute().getPath() }}</h1></template>',
      'Layout/Sorry.vue': `<template><h1 @click="retry">Sorry: {{ error.code.toLowerCase() }}</h1></template>
        <script>module.exports = { props: ['error', 'retry'] }</script>`,
    },
  ])

  it('replace the built-in ones, unless they fail too', async () => {
    const page = await openApp(site, '#/nowhere')
    expect(await errorText(page, 'not-found')).toBe('Lost at /nowhere')
    await navigate(page, '/misspelt')
    expect(await errorText(page)).toBe('Sorry: unknown_action')
    await navigate(page, '/broken/render')
    await expect.poll(() => errorText(page)).toContain('broke in render')
  })
})
