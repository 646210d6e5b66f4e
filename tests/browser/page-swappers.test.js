// An app on a site whose pages the real Turbo or htmx swaps.
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { useSite } from '../support/site.js'
import { back, forward, waysAndKinds } from '../support/url-kinds.js'

const read = (path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url))

const LIBRARIES = {
  Turbo: { code: read('@hotwired/turbo/dist/turbo.es2017-umd.js'), event: 'turbo:load' },
  htmx: { code: read('htmx.org/dist/htmx.js'), event: 'htmx:after:swap' },
}

const view = (name) => `<template>
  <h1>${name}</h1>
  <view-link id="to-a" to="a">A</view-link> <view-link id="to-b" to="b">B</view-link>
  <a id="plain" :href="$generateUrl('b')">B</a>
  <form :action="$generateUrl('save')" method="post"><button id="save">Save</button></form>
</template>
<script>
module.exports = {
  mounted() { log.push('${name}'); window.live++ },
  unmounted() { window.live-- },
  beforeRouteLeave() { return !window.locked || !log.push('refused') },
}
</script>`

const APP = {
  'environment.js': "module.exports = { registeredModules: [{ name: 'Site' }] }",
  'Module/Site/manifest.js': `module.exports = {
    routes: use('Loadway/Routing/RouteCollection').fromConfig({
      a: { path: '/', defaults: { _component: 'A.vue' } },
      b: { path: '/b', defaults: { _component: 'B.vue' } },
      save: { path: '/save', methods: 'POST', defaults: { _redirectTo: 'b' } },
    }),
  }`,
  'Module/Site/Component/A.vue': view('A'),
  'Module/Site/Component/B.vue': view('B') + '<style>h1 { color: rgb(1, 2, 3) }</style>',
  'index.html': `<!doctype html><html><head><title>Site</title>
    <script type="module">
      import { Bootstrap } from '/loadway/loadway.js'
      Object.assign(window, { log: [], live: 0, token: Math.random() })
      const shared = location.search.includes('shared') && new Bootstrap('/')
      const boot = () => (shared || new Bootstrap('/')).boot('#app-root')
      document.addEventListener(document.documentElement.dataset.event, boot)
      boot()
    </script></head><body></body></html>`,
}

describe.each(waysAndKinds)('an app among swapped pages, %s, %s URLs', (way, kind) => {
  const site = useSite(way, APP)
  const pathOf = (url) => (kind === 'hash' ? `/site/#${url}` : `/site${url}`)
  const pageRequests = () => site.requests.filter((url) => url.startsWith('/site/'))

  /** Serves the site's pages, which share the head of index.html, and opens the one with the app. */
  async function open(library, query = '') {
    const { code, event } = LIBRARIES[library]
    const head = (await (await fetch(site.url)).text())
      .split('</head>')[0]
      .replace('<html>', `<html data-event="${event}">`)
      .replace('<head>', '<head><script src="/library.js"></script>')
      .replaceAll('="./', '="/')
    const bodies = {
      site: `<div id="app-root" data-history="${kind}" data-base="/site/"></div>`,
      other: '<h1>Other</h1>',
      second: '<div id="app-root" data-route="b"></div>',
    }
    const links = ['other', 'site', 'second'].map((name) => `<a id="${name}" href="/${name}/">${name}</a>`)
    site.intercept = ({ url }, response) => {
      if (url === '/library.js') return response.setHeader('Content-Type', 'text/javascript').end(code)
      const body = bodies[url.split('/')[1]]
      const html = `${head}<meta name="turbo-prefetch" content="false"></head>
        <body hx-boost:inherited="true"><nav>${links.join(' ')}</nav>${body}</body></html>`
      return body && response.setHeader('Content-Type', 'text/html; charset=utf-8').end(html)
    }
    const page = await site.open(`site/${query}`)
    await page.waitForSelector('#to-b')
    return Object.assign(page, { token: await page.evaluate(() => token) })
  }

  /** Waits for a heading at an address, with one live view if it is the app's, in the document that was opened. */
  function expectShown(page, heading, path) {
    const read = () => [
      [...document.querySelectorAll('h1')].map(({ textContent }) => textContent),
      location.href.slice(location.origin.length),
      window.live,
      window.token,
      document.documentElement.hasAttribute('aria-busy'),
    ]
    const live = Number(heading !== 'Other')
    return expect.poll(() => page.evaluate(read)).toEqual([[heading], path, live, page.token, false])
  }

  async function follow(page, link, heading, path) {
    await page.click(link)
    await expectShown(page, heading, path)
  }

  describe.each(Object.keys(LIBRARIES))('with %s', (library) => {
    it('comes back on Back from another page, and then follows its own entries', async () => {
      const page = await open(library)
      await follow(page, '#to-b', 'B', pathOf('/b'))
      for (let round = 0; round < 2; round++) {
        await follow(page, '#other', 'Other', '/other/')
        await back(page)
        await expectShown(page, 'B', pathOf('/b'))
      }
      expect(await page.$eval('h1', (heading) => getComputedStyle(heading).color)).toBe('rgb(1, 2, 3)')
      await back(page)
      await expectShown(page, 'A', '/site/')
      await forward(page)
      await expectShown(page, 'B', pathOf('/b'))
      await forward(page)
      await expectShown(page, 'Other', '/other/')
      await page.evaluate(() => history.go(-2))
      // The page that is being left looks the same.
      await page.waitForFunction(() => log.length > 3)
      await expectShown(page, 'A', '/site/')
      expect(await page.evaluate(() => log)).toEqual(['A', 'B', 'B', 'B', 'A', 'B', 'A'])
      expect(page.errors).toEqual([])
    })

    it('keeps its links, its forms and its guards to itself', async () => {
      const page = await open(library)
      await follow(page, '#other', 'Other', '/other/')
      await follow(page, '#site', 'A', '/site/')
      site.requests.length = 0
      await page.$eval('nav', (nav) => nav.classList.add('same'))
      await follow(page, '#plain', 'B', pathOf('/b'))
      await follow(page, '#to-a', 'A', pathOf('/'))
      await follow(page, '#save', 'B', pathOf('/b'))

      await page.evaluate(() => (window.locked = true))
      await back(page)
      await page.waitForFunction(() => log.includes('refused'))
      await expectShown(page, 'B', pathOf('/b'))
      await page.evaluate(() => (window.locked = false))
      await back(page)
      await expectShown(page, 'A', pathOf('/'))
      expect([await page.getAttribute('nav', 'class'), pageRequests(), page.errors]).toEqual(['same', [], []])
    })

    it.each([
      ['a Bootstrap for each boot', ''],
      ['one Bootstrap for all', '?shared'],
    ])('makes each view once when the next page has an app too, with %s', async (_, query) => {
      const page = await open(library, query)
      await follow(page, '#second', 'B', '/second/')
      await follow(page, '#to-a', 'A', '/second/#/')
      await page.evaluate(() => history.go(-2))
      // The page that is being left looks the same.
      await page.waitForFunction(() => log.length > 3)
      await expectShown(page, 'A', `/site/${query}`)
      await page.click('#to-b')
      await page.waitForSelector('h1:text("B")')
      expect(await page.$eval('h1', (heading) => getComputedStyle(heading).color)).toBe('rgb(1, 2, 3)')
      expect([await page.evaluate(() => log), page.errors]).toEqual([['A', 'B', 'A', 'A', 'B'], []])
    })
  })

  it('starts again after Turbo has morphed the page', async () => {
    const page = await open('Turbo')
    await page.evaluate(() => {
      const meta = Object.assign(document.createElement('meta'), {
        name: 'turbo-refresh-method',
        content: 'morph',
      })
      document.head.append(meta)
      Turbo.visit(location.href, { action: 'replace' })
    })
    await page.waitForFunction(() => log.length === 2)
    await expectShown(page, 'A', '/site/')
    await follow(page, '#to-b', 'B', pathOf('/b'))
    expect(page.errors).toEqual([])
  })

  it.each(['#to-b', '#plain', '#save'])(
    'keeps %s when htmx scans the page after the app has rendered',
    async (id) => {
      const page = await open('htmx')
      await page.evaluate(() => htmx.process(document.body))
      site.requests.length = 0
      await follow(page, id, 'B', pathOf('/b'))
      expect([await page.evaluate(() => log), pageRequests(), page.errors]).toEqual([['A', 'B'], [], []])
    },
  )

  it("leaves htmx the app's links to other pages, and those that ask for it", async () => {
    const page = await open('htmx')
    await page.$eval('.view-pane', (pane) => {
      pane.insertAdjacentHTML(
        'beforeend',
        '<a id="ask" href="/site/b" hx-get="/other/?asked" hx-swap="none">Ask</a> <a id="out" href="/other/">Out</a>',
      )
      htmx.process(pane)
    })
    await page.click('#ask')
    await expect.poll(() => site.requests).toContain('/other/?asked')
    await follow(page, '#out', 'Other', '/other/')
  })

  it('stops once any other script has swapped its element out', async () => {
    const page = await open('htmx')
    await follow(page, '#to-b', 'B', pathOf('/b'))
    await page.$eval('#app-root', (root) => void (root.outerHTML = '<h1>Other</h1>'))
    await page.evaluate(() => void (location.hash = '#/'))
    await expect.poll(() => page.evaluate(() => [live, log])).toEqual([0, ['A', 'B']])
  })
})
