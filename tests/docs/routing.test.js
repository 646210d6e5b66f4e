import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { filesOf } from '../support/doc-samples.js'
import { useSite, ways } from '../support/site.js'
import { indexPage } from '../support/small-app.js'

const { 'standalone.mjs': standalone, ...app } = filesOf('docs/guide/routing.md')

describe.each(ways)('the app of the guide to routing, %s', (way) => {
  const site = useSite(way, {
    ...app,
    'index.html': indexPage(),
    'Module/Shop/extra.routes.json': '{ "more": { "resource": "routes/more.yaml", "prefix": "/more" } }',
    'Module/Shop/routes/more.yaml': 'last: { resource: last.json }',
    'Module/Shop/routes/last.json': '{ "deep": { "path": "/{id}" } }',
  })
  const linksOf = (page) => page.$$eval('a', (links) => links.map(({ hash }) => hash))

  test('shows the page of each URL', async () => {
    const page = await site.open('#/blog')
    for (const [hash, heading] of [
      ['#/blog', 'Page 1'],
      ['#/blog/hello', 'hello as html, by blog.show'],
      ['#/blog/hello.json', 'hello as json, by blog.show'],
      ['#/prices/usd', 'shop.prices'],
      ['#/admin/orders', 'admin.orders'],
      ['#/admin/orders?preview', 'admin.preview'],
      ['#/blog/2/', 'Page 2'],
    ]) {
      await page.goto(site.url + hash)
      await expect.poll(() => page.textContent('h1')).toBe(heading)
    }
    expect(page.url()).toBe(`${site.url}#/blog/2`)
    expect(await linksOf(page)).toEqual(['#/blog/2?tag=vue', '#/cart'])
    expect(page.errors).toEqual([])

    await page.goto(`${site.url}#/prices/gbp`)
    await page.waitForSelector('[data-loadway-error="not-found"]')
  })

  test('loads a route file whose imports have plain extensions', async () => {
    const page = await site.open('#/blog')
    await page.waitForFunction(() => window.app)
    const name = await page.evaluate(async () => {
      const routes = await window.app.loader.load('Module/Shop/extra.routes.json')
      return routes.findRouteByPath('/more/1').getName()
    })
    expect(name).toBe('deep')
  })

  test("carries a route's locale into links and aliases", async () => {
    const page = await site.open('#/panier')
    await page.waitForFunction(() => window.app)
    expect(await page.title()).toBe('Cart')
    expect(await linksOf(page)).toEqual(['#/blog/2?tag=vue', '#/panier'])
    expect(await page.evaluate(() => window.app.router.generate('shop.basket'))).toBe('/panier')
  })
})

test('the standalone sample prints what its comments say', () => {
  const cwd = fileURLToPath(new URL('../..', import.meta.url))
  const env = { ...process.env, FORCE_COLOR: '0' }
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', standalone], { cwd, env })
  const expected = [...standalone.matchAll(/\) \/\/ (.*)/g)].map(([, line]) => `${line}\n`)
  expect(String(output)).toBe(expected.join(''))
})
