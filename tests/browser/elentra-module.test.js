import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { useSite, ways } from '../support/site.js'

const app = fileURLToPath(new URL('fixtures/elentra', import.meta.url))

async function backend(request, response) {
  if (!request.url.startsWith('/api/')) return false
  const body = Buffer.concat(await request.toArray()).toString()
  const { method, url, headers } = request
  response.writeHead(url.includes('locked') ? 403 : 200, { authorization: 'Bearer renewed' })
  response.end(
    JSON.stringify([method, decodeURIComponent(url), headers.authorization, body].join(' ').trim()),
  )
  return true
}

const text = (page, selector) => expect.poll(() => page.textContent(selector))
const logOf = (page) => () => page.evaluate(() => window.log)

describe.each(ways)('an ElentraJS module, %s', (way) => {
  const site = useSite(way, app, { backend })

  test.each(['#/sandbox', '#/sandbox/'])('%s reaches the root of the collection', async (url) => {
    const page = await site.open(url)
    expect(await page.textContent('h1')).toBe('Welcome to Sandbox, <b>first</b> last')
    expect(await page.textContent('#facts')).toBe('model mixin plugin true')
    expect(page.errors).toEqual([])
  })

  test('navigates by window.location, and the old hooks fire', async () => {
    const page = await site.open('#/sandbox')
    await page.click('#go')
    await text(page, '#item').toBe('7 sandbox.item /sandbox/item/{id}')
    await expect.poll(logOf(page)).toEqual(['mixin beforeDestroy', 'beforeDestroy', 'destroyed'])
    await page.click('#back')
    await page.waitForSelector('#facts')
  })

  test('Vue 2 templates, directives and $set work', async () => {
    const page = await site.open('#/sandbox/habits')
    await text(page, '#filters').toBe('QUIET [quiet]')
    expect(await page.textContent('#panel')).toMatch(/Head\s*row 1/)
    await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe('focused')
    expect(await page.getAttribute('#filters', 'title')).toBe('global directive')
    await page.click('#panel button')
    await text(page, '#state').toBe('synced {"clicked":true}')
    expect(page.errors).toEqual([])
  })

  test('what cannot work warns, and names its file', async () => {
    const page = await site.open('#/sandbox/habits')
    for (const pattern of [/Component\/Field\.vue: v-model/, /Component\/Habits\.vue: \$on\(\)/]) {
      await expect.poll(() => page.warnings).toContainEqual(expect.stringMatching(pattern))
    }
  })

  test('a template string is an error that says what to do', async () => {
    const page = await site.open('#/sandbox/inline')
    expect(await page.textContent('[data-loadway-error]')).toMatch(/template.*\.vue/s)
  })

  test('$api sends queries and JSON, renews its token and rejects by class', async () => {
    const page = await site.open('#/sandbox/api')
    await page.click('#call')
    await expect
      .poll(logOf(page))
      .toEqual([
        'GET /api/items?filter[ids][0]=1 Bearer first',
        'PUT /api/items/1 Bearer renewed {"a":1}',
        'RestError 403',
      ])
  })

  test('a first call that is made offline is a NetworkError, and the next one works', async () => {
    const page = await site.open('#/sandbox/api')
    await page.waitForSelector('#call')
    await page.context().setOffline(true)
    await page.click('#call')
    await expect.poll(logOf(page)).toEqual(['NetworkError'])
    await page.context().setOffline(false)
    await page.click('#call')
    await expect.poll(logOf(page)).toContain('RestError 403')
  })

  test('a switch of locale updates page, layout, links, lang and dir in place', async () => {
    const page = await site.open('#/sandbox')
    await page.fill('input', 'typed')
    await page.click('#arabic')
    await text(page, 'h1').toBe('مرحبا <b>first</b>')
    expect(await page.textContent('header')).toBe('الرئيسية')
    expect(await page.getByPlaceholder('بحث').inputValue()).toBe('typed')
    expect(await page.getAttribute('#app-root[dir=rtl]', 'lang')).toBe('ar-EG')
    expect(await page.getAttribute('#localised', 'href')).toContain('#/sandbox/in/ar-EG')
    await page.evaluate(() => window.app.destroy())
    expect(await page.locator('#app-root[dir], #app-root[lang]').count()).toBe(0)
  })

  test("a route's _locale switches, and one that is not listed picks no file", async () => {
    const page = await site.open('#/sandbox/in/ar-EG')
    expect(await page.textContent('h1')).toBe('مرحبا <b>first</b>')
    await page.goto(`${site.url}#/sandbox/in/..%2F..%2FModel%2FThing`)
    await text(page, 'h1').toContain('Welcome')
    await page.goto(`${site.url}#/sandbox/in/de`)
    await page.reload()
    await text(page, 'h1').toContain('Welcome')
    expect(await page.getAttribute('#app-root', 'lang')).toBe('en')
    expect(site.requests.filter((url) => /languages\/(?!en|ar-EG)/.test(url))).toEqual([])
  })

  test('the layout is translated on the not-found page, and never shows an id', async () => {
    for (const url of ['#/nowhere', '#/sandbox']) {
      const page = await site.newPage()
      await page.addInitScript(() => {
        window.headers = new Set()
        const record = () =>
          document.querySelectorAll('header').forEach((each) => window.headers.add(each.textContent))
        new MutationObserver(record).observe(document, {
          subtree: true,
          childList: true,
          characterData: true,
        })
      })
      await page.goto(site.url + url)
      await page.waitForSelector('h1')
      expect(await page.evaluate(() => [...window.headers])).toEqual(['Home'])
    }
  })
})

describe('the pieces load on first use', () => {
  const site = useSite('no-build', {
    'index.html': `<div id="app-root"></div><script type="module">
      import { Bootstrap } from './loadway/loadway.js'
      new Bootstrap('./').boot('#app-root')</script>`,
    'environment.js': `module.exports = { apiPath: '/api', registeredModules: [{ name: 'A' }] }`,
    'Module/A/manifest.js': `const [Route, Collection] = [use('Loadway/Routing/Route'), use('Loadway/Routing/RouteCollection')]
      module.exports = { routes: new Collection('', [new Route('a', '/', 'A.A.a')]) }`,
    'Module/A/Controller/AController.js': `module.exports = class { aAction() { return use('../A.vue') } }`,
    'Module/A/A.vue': `<template><button v-i18n @click="$api.get('/a')">{{ $translate('plain') }}</button></template>`,
  })
  const pieces = () => site.requests.flatMap((url) => /\/(send|install-[a-z]+|review)-/.exec(url)?.[1] ?? [])

  test('an app with no languages and no plugins has the helpers, and fetches only what it calls', async () => {
    const page = await site.open()
    expect(await page.textContent('button')).toBe('plain')
    expect([pieces(), page.errors]).toEqual([[], []])
    await page.click('button')
    await expect.poll(pieces).toEqual(['send'])
  })
})
