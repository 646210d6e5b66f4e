import { describe, expect, it } from 'vitest'
import { axeViolations } from '../support/axe.js'
import { engine } from '../support/engines/index.js'
import { errorText, navigate, openGate, startNavigation } from '../support/kernel-fixture.js'
import { back, forward, reload, useKernelApp, waysAndKinds } from '../support/url-kinds.js'

const scrollY = (page) => page.evaluate(() => window.scrollY)
const scrollTo = (page, top) => page.evaluate((top) => window.scrollTo(0, top), top)
const focused = (page) => page.evaluate(() => document.activeElement.id || document.activeElement.localName)
// Browsers scroll by whole pixels, and lay out in fractions of one.
const isAtTop = (page, id) =>
  page.evaluate((id) => Math.abs(document.getElementById(id).getBoundingClientRect().top) < 1, id)

/** Runs in the page: notes the address of a link whose click the app has left to the browser. */
function noteLeftLink() {
  window.leftLink = undefined
  window.onclick = (event) => {
    if (!event.defaultPrevented) window.leftLink = event.target.closest('a').href
    event.preventDefault()
  }
}

/** Clicks a link, and gives the tab that this opens. WebKitGTK's test browser opens none, so its part is played here. */
async function openTab(page, link, options) {
  if (engine !== 'webkit')
    return (await Promise.all([page.context().waitForEvent('page'), page.click(link, options)]))[0]
  await page.evaluate(noteLeftLink)
  await page.click(link, options)
  await page.waitForFunction(() => window.leftLink)
  const tab = await page.context().newPage()
  await tab.goto(await page.evaluate(() => window.leftLink))
  return tab
}

describe.each(waysAndKinds)('navigation and the page, %s, %s URLs', (way, kind) => {
  const { site, hrefOf, addressOf, open, expectPage } = useKernelApp(way, kind)

  describe('scroll', () => {
    it('starts at the top, and comes back on Back, Forward and reload', async () => {
      const page = await open('/long')
      await scrollTo(page, 1200)
      await navigate(page, '/long?second')
      expect(await scrollY(page)).toBe(0)
      await scrollTo(page, 700)
      await navigate(page, 'home')
      await back(page)
      await expect.poll(() => scrollY(page)).toBe(700)
      await scrollTo(page, 800)
      await reload(page)
      await expect.poll(() => scrollY(page)).toBe(800)
      await back(page)
      await expect.poll(() => scrollY(page)).toBe(1200)
      await forward(page)
      await expect.poll(() => scrollY(page)).toBe(800)
      await page.evaluate(() => app.reload())
      expect(await scrollY(page)).toBe(800)
    })

    it.each(['assign', 'replace'])('starts at the top after location.%s', async (method) => {
      const page = await open('/long')
      await scrollTo(page, 1200)
      await page.evaluate((method) => location[method](`${location.pathname}#/long?second`), method)
      await expect.poll(() => scrollY(page)).toBe(0)
    })

    it('comes back once a view has fetched its own content', async () => {
      const page = await open('/late')
      await openGate(page, 'late')
      await scrollTo(page, 1500)
      await navigate(page, 'home')
      await back(page)
      await openGate(page, 'late')
      await expect.poll(() => scrollY(page)).toBe(1500)
    })

    it("covers a layout's own scrolling element", async () => {
      const page = await open('/panel/1')
      const top = () => page.$eval('#panel', (panel) => panel.scrollTop)
      await page.$eval('#panel', (panel) => (panel.scrollTop = 900))
      await navigate(page, '/panel/2')
      expect(await top()).toBe(0)
      await back(page)
      await expect.poll(top).toBe(900)
    })

    it('goes to the element of a fragment', async () => {
      const page = await open('/long#part')
      expect(await isAtTop(page, 'part')).toBe(true)
      await navigate(page, 'home')
      await navigate(page, 'long', { _fragment: 'é 1' })
      expect([await isAtTop(page, 'é 1'), await focused(page)]).toEqual([true, 'é 1'])
    })
  })

  describe('a plain anchor', () => {
    it.each([
      ['click', (page) => page.click('#to-part')],
      ['assignment', (page) => page.evaluate(() => void (location.hash = 'part'))],
    ])('moves there by %s and keeps page and route, also after a reload', async (_, move) => {
      const page = await open('/long?q=1')
      await page.$eval('h1', (heading) => (heading.id = 'same'))
      await move(page)
      await expectPage(page, 'Long', '/long?q=1#part')
      expect([await isAtTop(page, 'part'), await focused(page), await page.getAttribute('h1', 'id')]).toEqual(
        [true, 'part', 'same'],
      )
      await reload(page)
      await expectPage(page, 'Long', '/long?q=1#part')
      await expect.poll(() => isAtTop(page, 'part')).toBe(true)
      await back(page)
      await expectPage(page, 'Long', '/long?q=1')
      await expect.poll(() => scrollY(page)).toBe(0)
    })

    it('works on a page with no route in its address, and on the not-found page', async () => {
      const page = await open()
      await page.click('#skip')
      await expectPage(page, 'Home', '#main')
      expect(await focused(page)).toBe('main')
      await reload(page)
      await expectPage(page, 'Home', '#main')
      await navigate(page, '/nowhere')
      await page.click('#skip')
      await expectPage(page, 'Page not found', '/nowhere#main')
    })
  })

  it('moves focus to the new content, but not on the first page', async () => {
    const page = await open()
    expect(await focused(page)).toBe('body')
    await page.click('#to-item')
    await expectPage(page, 'Item 1', '/item/1')
    expect(await focused(page)).toBe('h1')
    await page.keyboard.press('Tab')
    expect(await focused(page)).toBe('note')
    await navigate(page, 'editor')
    expect(await focused(page)).toBe('draft')
    await page.focus('#count')
    await navigate(page, 'home', {}, { replace: true })
    expect(await focused(page)).toBe('count')
  })

  it('gives focus back to the link that opened an inner view, when that view closes', async () => {
    const page = await open('/rows')
    await page.press('#row-2', 'Enter')
    await expectPage(page, 'Rows', '/rows/2')
    expect(await focused(page)).toBe('draft')
    await back(page)
    await expectPage(page, 'Rows', '/rows')
    expect(await focused(page)).toBe('row-2')
  })

  it('places scroll and focus for an app in a shadow root too', async () => {
    const page = await site.newPage()
    await page.goto(addressOf('?manual'))
    await page.waitForFunction(() => window.Bootstrap)
    await page.evaluate(async (history) => {
      window.shadow = document.querySelector('#app-root').attachShadow({ mode: 'open' })
      const root = shadow.appendChild(document.createElement('div'))
      window.app = await new Bootstrap('./').boot(root, { history, url: '/long' })
    }, kind)
    const read = () => page.evaluate(() => [shadow.activeElement?.textContent, scrollY > 1000])
    await page.click('#to-part')
    await expect.poll(read).toEqual(['Part', true])
    await navigate(page, '/long?second')
    expect(await read()).toEqual(['Long', false])
  })

  it("sets the title from metadata, and puts the document's own back", async () => {
    const page = await open()
    expect(await page.title()).toBe('Start')
    await navigate(page, 'item', { id: 5 })
    expect(await page.title()).toBe('Item 5')
    await navigate(page, 'long')
    expect(await page.title()).toBe('Own title')
  })

  describe('values', () => {
    it.each(['100%', '%41', 'a+b c', 'a/b?c#d', '..', 'é😀', '<img src=x onerror="hacked=1">'])(
      'such as %s arrive as they are, by link and directly',
      async (text) => {
        const page = await open()
        const read = () => page.evaluate(() => [document.querySelector('h1').textContent, echoed.query.q])
        await navigate(page, 'echo', { text, q: text })
        expect(await read()).toEqual([text, text])
        await reload(page)
        expect(await read()).toEqual([text, text])
      },
    )

    it('have + as a space only in the query, and survive a stray %', async () => {
      const page = await open('/echo/a+b%zz?q=a+b%zz')
      expect(await page.evaluate(() => [echoed.params.text, echoed.query.q])).toEqual(['a+b%zz', 'a b%zz'])
    })
  })

  describe('links', () => {
    it('are marked while their page, or one below it, shows', async () => {
      const page = await open()
      const active = () =>
        page.$$eval('nav .view-link-active[aria-current=page]', (links) => links.map(({ id }) => id))
      expect(await active()).toEqual(['to-home'])
      await navigate(page, '/sandbox/?q=1')
      expect(await active()).toEqual(['to-sandbox', 'to-sandbox-exact'])
      await navigate(page, '/sandbox/foo/1/FOODEFAULT')
      expect(await active()).toEqual(['to-sandbox', 'to-foo'])
      await navigate(page, '/sandbox/foo/2')
      expect(await active()).toEqual(['to-sandbox'])
      await navigate(page, '/item/10')
      expect(await page.locator('nav [aria-current]').count()).toBe(0)
    })

    it('give working URLs of this page for all that the router generates', async () => {
      // With hash URLs, the query before the # is the page's own, and stays.
      const start = kind === 'hash' ? '/?code=1#' : '/app'
      const page = await open(kind === 'hash' ? '?code=1#/links' : '/links')
      const { port } = new URL(site.url)
      const hrefs = await page.$$eval('.view-pane a', (links) =>
        Object.fromEntries(links.map((link) => [link.id, link.getAttribute('href')])),
      )
      expect(hrefs).toMatchObject({
        unknown: null,
        script: null,
        outside: 'https://example.test/x',
        tenant: `http://acme.localhost:${port}${start}/tenant?q=1`,
        secure: `https://127.0.0.1${start}/secure`,
        rich: hrefOf('/long?tags%5B0%5D=a&tags%5B1%5D=b#part'),
      })
      expect(page.errors.join()).toContain('No route is named "items". Did you mean "item"?')
      expect(await page.evaluate(() => app.generateUrl('item', { id: 1 }, true))).toBe(
        `http://127.0.0.1:${port}${start}/item/1`,
      )
      await page.click('#tenant')
      await page.waitForURL(hrefs.tenant)
      await page.waitForSelector('h1:text("tenant")')
      expect(await page.evaluate(() => echoed.params.name)).toBe('acme')
    })

    it("can replace their entry, or be prevented, and ElentraJS's habit works beside them", async () => {
      const page = await open('/links')
      await page.click('#to-prevented')
      await page.click('#habit')
      await expectPage(page, 'Sandbox ', '/sandbox/foo/4/FOODEFAULT/bardefault')
      await navigate(page, 'links')
      await page.click('#replacing')
      await expectPage(page, 'Home', '/')
      await back(page)
      await expectPage(page, 'Sandbox ', '/sandbox/foo/4/FOODEFAULT/bardefault')
    })

    it('lead to this page, whatever a <base> tag says', async () => {
      const at = (url) => (kind === 'hash' ? `?code=1#${url}` : url)
      const page = await open('?code=1')
      await page.evaluate(() =>
        document.head.prepend(Object.assign(document.createElement('base'), { href: '/elsewhere/' })),
      )
      await page.click('#plain')
      await expectPage(page, 'Item 7', at('/item/7'))
      await page.click('#skip')
      await expect.poll(() => page.url()).toBe(addressOf(at('/item/7#main')))
      for (const [link, url] of Object.entries({ '#to-next': '/item/8', '#plain': '/item/7' })) {
        const tab = await openTab(page, link, { modifiers: ['Control'] })
        await expect.poll(() => tab.url()).toBe(addressOf(at(url)))
      }
    })

    it.each([
      ['Ctrl-click', '#to-long', { modifiers: ['Control'] }],
      // WebKit's driver cannot make one: it presses the middle button, and releases the left.
      ...(engine === 'webkit' ? [] : [['middle click', '#to-long', { button: 'middle' }]]),
      ['target', '#blank', {}],
    ])('open a tab on %s', async (_, link, options) => {
      const page = await open('/links')
      const tab = await openTab(page, link, options)
      expect(await tab.textContent('h1')).toBe('Long')
      await expectPage(page, 'Links', '/links')
    })
  })

  describe('failures', () => {
    it('of an action show as text, with a retry, and reach the error handler', async () => {
      const page = await open()
      await page.evaluate(() => void (app.vue.config.errorHandler = (error) => log.push(error.message)))
      await navigate(page, '/result/flaky')
      const message = '<img src=x onerror="window.hacked=1">'
      expect(await errorText(page)).toContain(message)
      expect(await page.evaluate(() => [log, document.images.length])).toEqual([[message], 0])
      await page.evaluate(() => (window.mended = true))
      await page.click('[data-loadway-error] button')
      await expectPage(page, 'Item ', '/result/flaky')
    })

    it.each(['setup', 'data', 'created', 'render', 'mounted'])(
      'in %s show in the pane, first or later, and the layout lives on',
      async (where) => {
        const page = await open(`/broken/${where}`)
        const shown = () =>
          page.evaluate(() => document.querySelector('#main [data-loadway-error] pre')?.textContent)
        expect(await shown()).toBe(`broke in ${where}`)
        await page.click('#count')
        await page.click('#to-item')
        await expectPage(page, 'Item 1', '/item/1')
        await navigate(page, 'broken', { where })
        expect(await shown()).toBe(`broke in ${where}`)
        await page.evaluate(() => (window.mended = true))
        await page.click('[data-loadway-error] button')
        await expectPage(page, 'Intact', `/broken/${where}`)
        expect(await page.textContent('#count')).toBe('1')
      },
    )

    it('in a later render, or in an async setup, show too', async () => {
      const page = await open('/broken/update')
      await page.click('#act')
      expect(await errorText(page)).toContain('broke in update')
      const arrived = await startNavigation(page, 'suspended')
      await openGate(page, 'setup', '')
      await arrived()
      expect(await errorText(page)).toContain('setup rejected')
    })

    it('in an event handler are logged, and leave the page', async () => {
      const page = await open('/broken/click')
      await page.click('#act')
      await expect.poll(() => page.errors.join()).toContain('broke in click')
      await expectPage(page, 'Intact', '/broken/click')
    })

    it.each([
      ['/failing-layout', 'layout broke'],
      ['/broken/provide', 'broke in provide'],
    ])('at %s take the layout with them, and the next navigation works', async (path, message) => {
      const page = await open(`${path}`)
      for (let round = 0; round < 2; round++) {
        expect(await errorText(page)).toContain(message)
        await navigate(page, 'item', { id: 1 })
        await expectPage(page, 'Item 1', '/item/1')
        expect(await page.locator('nav').count()).toBe(1)
        await navigate(page, path)
      }
    })

    it('and the progress bar pass axe-core', async () => {
      const page = await open('/nowhere')
      expect(await axeViolations(page)).toEqual([])
      await navigate(page, '/misspelt')
      await page.click('#to-slow')
      await page.waitForSelector('[role=progressbar]')
      expect(await axeViolations(page)).toEqual([])
    })
  })
})
