// What only path URLs have. The other navigation tests run under both kinds of URL.
import { describe, expect, it } from 'vitest'
import { errorText, navigate, settled } from '../support/kernel-fixture.js'
import { ways } from '../support/site.js'
import { back, reload, useKernelApp } from '../support/url-kinds.js'

const MARKUP = `
  <a id="own" href="/app/item/3?tab=a">Own</a>
  <a id="relative" href="item/4">Relative</a>
  <a id="unrouted" href="/app/reports/7.pdf">No route</a>
  <a id="outside" href="/application/item/1">Outside the base</a>
  <a id="external" href="/app/item/5" rel="external">External</a>
  <form action="/app/save" method="post"><button id="own-form" name="title" value="x">Own</button></form>
  <form action="/app/export" method="post"><button id="server-form">Export</button></form>`

describe.each(ways)('path URLs, %s', (way) => {
  const { site, addressOf, open, expectPage } = useKernelApp(way, 'path', {
    'Module/Site/Component/Links.vue': `<template><h1>Links</h1>${MARKUP}
      <view-link id="unrouted-link" href="/reports/8">No route</view-link></template>`,
  })

  /** Has the server answer a path with the app's own page, whose root element has other attributes. */
  async function servePage(path, attributes) {
    const page = await (await fetch(`${site.url}app/`, { headers: { accept: 'text/html' } })).text()
    site.intercept = ({ url, headers }, response) =>
      url.startsWith(path) &&
      headers.accept.includes('text/html') &&
      response.setHeader('Content-Type', 'text/html').end(page.replace('data-history', `${attributes} $&`))
  }

  it('open a deep link, keep it through a reload, and write paths into links', async () => {
    const page = await open('/sandbox/foo/3?a=1#main')
    await reload(page)
    await expectPage(page, 'Sandbox ', '/sandbox/foo/3?a=1#main')
    expect(await page.evaluate(() => app.route.getUrl())).toBe('/sandbox/foo/3?a=1#main')
    expect(await page.getAttribute('#to-item', 'href')).toBe('/app/item/1')
    expect(page.errors).toEqual([])
  })

  it('take plain links and forms that match a route, with no request for a page', async () => {
    const page = await open('/links')
    const steps = [
      ['#own', 'Item 3', '/item/3?tab=a'],
      ['#relative', 'Item 4', '/item/4'],
      ['#own-form', 'saved', '/links'],
    ]
    for (const [target, heading, url] of steps) {
      await navigate(page, 'links')
      await page.click(target)
      await expectPage(page, heading, url)
    }
    expect(site.requests.filter((url) => /^\/app\/(item|save)/.test(url))).toEqual([])
  })

  it.each([
    ['#unrouted', 'GET', '/app/reports/7.pdf'],
    ['#unrouted-link', 'GET', '/app/reports/8'],
    ['#outside', 'GET', '/application/item/1'],
    ['#external', 'GET', '/app/item/5'],
    ['#server-form', 'POST', '/app/export'],
  ])('leave %s to the server', async (target, method, path) => {
    const page = await open('/links')
    site.intercept = (request, response) =>
      request.url === path &&
      response.setHeader('Content-Type', 'text/html').end(`<pre>${request.method}</pre>`)
    await page.click(target)
    await page.waitForURL(new URL(path, site.url).href)
    expect(await page.textContent('pre')).toBe(method)
  })

  it('show the not-found view for a deep link that matches no route', async () => {
    expect(await errorText(await open('/nowhere'), 'not-found')).toContain('Page not found')
  })

  it.each(['app/', 'app/index.html'])(
    'turn a bookmark of %s with a hash route into a path',
    async (start) => {
      const page = await site.open(`${start}#/item/2?tab=a#main`)
      await expectPage(page, 'Item 2', '/item/2?tab=a#main')
      await navigate(page, 'home')
      await back(page)
      await expectPage(page, 'Item 2', '/item/2?tab=a#main')
    },
  )

  it.each([
    ['/shop-front/', 'data-base="/shop-front"'],
    ['/', 'data-base="/"'],
  ])('stay under the base %s, whatever the path', async (base, attributes) => {
    await servePage(base, attributes)
    const start = site.url + base.slice(1)
    const page = await site.newPage()
    await page.goto(`${start}item/1`)
    await settled(page)
    expect([await page.textContent('h1'), await page.getAttribute('#to-long', 'href')]).toEqual([
      'Item 1',
      `${base}long`,
    ])
    // Each would name this very server as a host, or step out of the base, if it were taken as it is written.
    const { host } = new URL(site.url)
    for (const path of [`//${host}/x`, `/\\${host}/x`, `/\t/${host}/x`, '/../x', '/%2e%2E/x', '/a/../../x']) {
      const href = await page.evaluate((path) => app.generateUrl(path), path)
      await navigate(page, `/go?to=${encodeURIComponent(path)}`)
      expect(await errorText(page, 'not-found')).toContain('Page not found')
      for (const address of [new URL(href, start).href, await page.url()]) {
        expect(address.split('#')[0]).toBe(start)
      }
    }
  })

  it('start at data-route on a page outside the base, and come back to it', async () => {
    await servePage('/welcome', `data-route="item" data-route-params='{ "id": 5 }'`)
    const page = await site.open('welcome')
    await settled(page)
    expect([await page.textContent('h1'), await page.url()]).toEqual(['Item 5', `${site.url}welcome`])
    await page.click('#to-next')
    await expectPage(page, 'Item 6', '/item/6')
    await back(page)
    await page.waitForSelector('h1:text("Item 5")')
    expect(await page.url()).toBe(`${site.url}welcome`)
  })

  it('go to data-route from the base, and still reach the route /', async () => {
    await servePage('/app/', 'data-route="login"')
    const page = await open('')
    await expectPage(page, 'login', '/login')
    await page.click('#to-home')
    await expectPage(page, 'Home', '/')
    await reload(page)
    await expectPage(page, 'Home', '/')
  })

  it('explain a base that is no path of the site, or that the page is not under', async () => {
    const page = await site.newPage()
    await page.goto(addressOf('/item/1?manual'))
    await page.waitForFunction(() => window.Bootstrap)
    const bootWith = (base) =>
      page.evaluate((base) => new Bootstrap('./').boot('#app-root', { base }).catch(String), base)
    for (const base of ['//localhost/app/', 'http://localhost/app/', '/app/?a=1']) {
      expect(await bootWith(base)).toContain(
        `data-base must be a path of this site, such as "/admin/", not "${base}"`,
      )
    }
    expect(await bootWith('/admin')).toContain("This page, /app/item/1, is outside the app's base, /admin/.")
  })
})

describe('path URLs in a build', () => {
  const { site, addressOf } = useKernelApp('build', 'path')

  it("request a deep link's chunks without waiting for the app", async () => {
    await (await site.newPage()).goto(addressOf('/sandbox/foo/3?manual'))
    await expect.poll(() => site.requests.join()).toContain('SandboxController')
  })
})
