import { describe, expect, it } from 'vitest'
import { errorText, navigate, openGate, startNavigation } from '../support/kernel-fixture.js'
import { back, forward, reload, useKernelApp, waysAndKinds } from '../support/url-kinds.js'

const log = (page) => page.evaluate(() => window.log)
const entries = (page) => page.evaluate(() => history.length)
// Under path URLs too, a hash route is a way to the app's pages that stays in the document.
const type = (page, hash) => page.evaluate((hash) => void (location.hash = hash), hash)
const answer = (response, text) => response.setHeader('Content-Type', 'text/html').end(`<p>${text}</p>`)

describe.each(waysAndKinds)('navigation and history, %s, %s URLs', (way, kind) => {
  const { site, addressOf, open, openInOldBrowser, expectPage } = useKernelApp(way, kind)

  describe('the last navigation wins', () => {
    it.each(['a', 'bad'])('over a slow action (%s), whose signal aborts', async (name) => {
      const page = await open()
      const overtaken = await startNavigation(page, 'slow', { name })
      await page.waitForFunction((name) => gates[name], name)
      await page.click('#to-item')
      await overtaken()
      await openGate(page, name)
      await expect.poll(() => log(page)).toEqual([`aborted ${name}`, `finished ${name}`])
      await expectPage(page, 'Item 1', '/item/1')
      expect(page.errors).toEqual([])
      await back(page)
      await expectPage(page, 'Home', '')
    })

    it('on the first page too, and boot() waits for the winner', async () => {
      const page = await site.newPage()
      await page.goto(addressOf('/slow/a'))
      await page.waitForSelector('[role=progressbar]')
      await page.evaluate(() => (location.hash = '#/item/2'))
      await expectPage(page, 'Item 2', '/item/2')
    })

    it('when it is Back to the page that still shows', async () => {
      const page = await open('/item/1')
      await page.fill('#note', 'kept')
      await type(page, '#/slow/a')
      await page.waitForFunction(() => gates.a)
      await back(page)
      await expect.poll(() => log(page)).toEqual(['aborted a'])
      await expectPage(page, 'Item 1', '/item/1')
      expect(await page.inputValue('#note')).toBe('kept')
    })

    it('over a view that is still being set up', async () => {
      const page = await open()
      const overtaken = await startNavigation(page, 'suspended')
      await page.waitForFunction(() => gates.setup)
      await navigate(page, 'item', { id: 1 })
      await overtaken()
      await openGate(page, 'setup', 'Late')
      await expectPage(page, 'Item 1', '/item/1')
    })
  })

  it('keeps the old page, with a progress bar and a pending state, until the new one is ready', async () => {
    const page = await open()
    const barAtOnce = await page.evaluate(async () => {
      document.querySelector('#to-slow').click()
      await new Promise((resolve) => setTimeout(resolve))
      return document.querySelector('[role=progressbar]')
    })
    expect(barAtOnce).toBeNull()
    await page.waitForSelector('[role=progressbar]')
    expect([await page.textContent('h1'), await page.textContent('#pending')]).toEqual(['Home', 'true'])
    await openGate(page, 'a')
    await expectPage(page, 'slow a', '/slow/a')
    expect([await page.locator('[role=progressbar]').count(), await page.textContent('#pending')]).toEqual([
      0,
      'false',
    ])
    await navigate(page, 'home')
    expect(await log(page)).toEqual(['finished a'])
  })

  it('gives a fresh view in the same layout, and runs the route again on reload()', async () => {
    const page = await open('/item/1')
    await page.click('#count')
    await page.fill('#note', 'stale')
    await page.click('#to-next')
    await expectPage(page, 'Item 2', '/item/2')
    expect([await page.inputValue('#note'), await page.textContent('#count')]).toEqual(['', '1'])
    const before = await entries(page)
    await page.fill('#note', 'stale')
    await page.evaluate(() => app.reload())
    expect([await page.inputValue('#note'), await page.evaluate(() => itemActions)]).toEqual(['', 3])
    await page.click('#to-item')
    await expectPage(page, 'Item 1', '/item/1')
    await page.click('#to-item')
    await expect.poll(() => page.evaluate(() => itemActions)).toBe(5)
    expect(await entries(page)).toBe(before + 1)
  })

  it('rejects an unknown name with the nearest, and stays', async () => {
    const page = await open()
    await expect(navigate(page, 'items')).rejects.toThrow('Did you mean "item"?')
    await expectPage(page, 'Home', '')
  })

  describe('guards', () => {
    /** At the second of three pages, with a guard that refuses while `window.locked` is set. */
    async function openLocked() {
      const page = await open('/item/1')
      await navigate(page, 'item', { id: 2 })
      await navigate(page, 'item', { id: 3 })
      await back(page)
      await expectPage(page, 'Item 2', '/item/2')
      await page.evaluate(() => {
        window.locked = true
        app.beforeEach(async (to, from) => {
          log.push(`${from.getPath()} to ${to.getPath()}`)
          return !window.locked
        })
      })
      return page
    }

    it.each([
      ['Back', back, '/item/1'],
      ['Forward', forward, '/item/3'],
      ['click', (page) => page.click('#plain'), '/item/7'],
      ['typed URL', (page) => type(page, '#/item/8'), '/item/8'],
      [
        'location.replace',
        (page) => page.evaluate(() => location.replace(`${location.pathname}#/nowhere`)),
        '/nowhere',
      ],
    ])('restore the address after a refused %s, and leave history usable', async (_, move, path) => {
      const page = await openLocked()
      await page.fill('#note', 'kept')
      await move(page)
      await expect.poll(() => log(page)).toEqual([`/item/2 to ${path}`])
      await expectPage(page, 'Item 2', '/item/2')
      expect(await page.inputValue('#note')).toBe('kept')
      await page.evaluate(() => (window.locked = false))
      await back(page)
      await expectPage(page, 'Item 1', '/item/1')
      await forward(page)
      await expectPage(page, 'Item 2', '/item/2')
    })

    it('hold the page against Back pressed again and again', async () => {
      const page = await openLocked()
      await page.evaluate(() => {
        const { href } = location
        let presses = 3
        // Each arrival back at the page is met with another press.
        addEventListener('popstate', () => location.href === href && presses-- > 0 && history.back())
        history.back()
      })
      await expect.poll(() => log(page)).toHaveLength(4)
      await expectPage(page, 'Item 2', '/item/2')
    })

    it('do so without the Navigation API, and after a reload', async () => {
      const page = await openInOldBrowser('/item/1')
      await type(page, '#/item/2')
      await expectPage(page, 'Item 2', '/item/2')
      await reload(page)
      await expectPage(page, 'Item 2', '/item/2')
      await page.evaluate(() => void (window.unguard = app.beforeEach(() => !log.push('asked'))))
      for (const [count, move] of [back, (page) => type(page, '#/item/5')].entries()) {
        await move(page)
        await expect.poll(() => log(page)).toHaveLength(count + 1)
        await expectPage(page, 'Item 2', '/item/2')
      }
      await page.evaluate(() => unguard())
      await back(page)
      await expectPage(page, 'Item 1', '/item/1')
    })

    it('let a navigation that starts during the way back go through', async () => {
      const page = await open('/item/1')
      await navigate(page, 'item', { id: 2 })
      await page.evaluate(() => {
        const remove = app.beforeEach(() => {
          remove()
          setTimeout(() => app.navigate('login'))
          return false
        })
        history.back()
      })
      await expectPage(page, 'login', '/login')
      await back(page)
      await expectPage(page, 'Item 2', '/item/2')
    })

    it('of a route redirect, refuse, or pass', async () => {
      const page = await open('/admin?x=1')
      await expectPage(page, 'login', '/login?x=1')
      await navigate(page, 'vault')
      await expectPage(page, 'login', '/login?x=1')
      await page.evaluate(() => (window.allowed = true))
      await navigate(page, 'admin')
      await expectPage(page, 'admin', '/admin')
    })

    it('that refuse the first page leave a message, not a blank', async () => {
      expect(await errorText(await open('/vault'))).toContain('A guard refused /vault')
    })

    it('protect an unsaved form, but not from being sent', async () => {
      const page = await open()
      await navigate(page, 'editor')
      await page.fill('#draft', 'unsaved')
      await page.evaluate(() => void (window.confirm = (question) => !log.push(question)))
      await back(page)
      await expect.poll(() => log(page)).toEqual(['Discard?'])
      await expectPage(page, 'Editor', '/editor')
      await page.click('#send')
      await expectPage(page, 'saved', '/editor')
      await navigate(page, 'home')
      await expectPage(page, 'Home', '/')
      expect(await log(page)).toEqual(['Discard?', expect.objectContaining({ title: 'unsaved' })])
    })

    it('of a leaving page are asked once, however many redirects follow', async () => {
      const page = await open('/composed/1')
      await navigate(page, 'old')
      await navigate(page, 'home')
      expect(await log(page)).toEqual(['composed to old'])
    })
  })

  describe('redirects', () => {
    it.each([
      ['navigate', navigate],
      ['a typed URL', (page, url) => type(page, `#${url}`)],
    ])('replace their entry and keep the query, from %s', async (_, go) => {
      const page = await open('/item/1')
      await go(page, '/old?a=b%20c&from=x&drop=1#part')
      await expectPage(page, 'login', '/login?a=b%20c&from=old#part')
      await back(page)
      await expectPage(page, 'Item 1', '/item/1')
    })

    it('of a route keep the query on request', async () => {
      const page = await open('/moved/4?a=1')
      await expectPage(page, 'Item 4', '/item/4')
      await navigate(page, '/keeping/5?a=1')
      await expectPage(page, 'Item 5', '/item/5?a=1')
    })

    it('in a loop are an error that names the routes', async () => {
      expect(await errorText(await open('/ping'))).toContain('without end: ping -> pong -> ping.')
    })

    it('to a script are refused', async () => {
      const page = await open()
      const targets = ['javascript:window.hacked=1', ' JaVa\nScript:window.hacked=1', 'data:text/html,x']
      for (const path of ['/script', ...targets.map((to) => `/go?to=${encodeURIComponent(to)}`)]) {
        await navigate(page, path)
        expect(await errorText(page)).toContain('[UNSAFE_URL]')
      }
      await navigate(page, '/go?to=//example.test')
      expect(await errorText(page, 'not-found')).toContain('Page not found')
      expect(await page.evaluate(() => window.hacked)).toBeUndefined()
    })

    it('to a whole URL leave the app, in place of the entry that was typed', async () => {
      const page = await open('/item/1')
      site.intercept = ({ url }, response) => url === '/outside' && answer(response, 'Outside')
      await type(page, `#/go?to=${site.url}outside`)
      await page.waitForURL(`${site.url}outside`)
      // WebKit's own button skips an entry on which the visitor did nothing.
      await page.evaluate(() => void setTimeout(() => history.back()))
      await expectPage(page, 'Item 1', '/item/1')
    })
  })

  describe('forms', () => {
    const saved = {
      method: 'POST',
      title: 'a+b é',
      data: { title: 'a+b é', tags: ['x', 'y'], action: 'shadow' },
    }

    it('go to the Kernel with method and data, and never again on Back or reload', async () => {
      const page = await open('/form')
      await page.click('#save')
      await expectPage(page, 'saved', '/form')
      await back(page)
      await expectPage(page, 'Form', '/form')
      await page.click('#save')
      await expectPage(page, 'saved', '/form')
      await navigate(page, 'home')
      await back(page)
      await expectPage(page, 'Form', '/form')
      await page.click('#save')
      await expectPage(page, 'saved', '/form')
      await page.evaluate(() => app.reload())
      await expectPage(page, 'Form', '/form')
      expect(await log(page)).toEqual([saved, saved, saved])
      await page.click('#save')
      await expectPage(page, 'saved', '/form')
      await reload(page)
      await expectPage(page, 'Form', '/form')
      expect(await log(page)).toEqual([])
    })

    it('follow a redirect by GET', async () => {
      const page = await open('/form')
      await page.click('#save-redirect')
      await expectPage(page, 'Item 9', '/item/9')
      await back(page)
      await expectPage(page, 'Form', '/form')
      expect(await log(page)).toHaveLength(1)
    })

    it('are not sent again by the retry of a failure', async () => {
      const page = await open('/form')
      await page.click('#save-fail')
      await page.click('[data-loadway-error] button')
      await expectPage(page, 'Form', '/form')
      expect(await log(page)).toHaveLength(1)
    })

    it('meet method requirements by _method', async () => {
      const page = await open('/form')
      await page.click('#delete')
      await expectPage(page, 'DELETE', '/form')
      await back(page)
      await page.click('#patch')
      expect(await errorText(page)).toContain('takes POST, PUT, DELETE, not PATCH')
    })

    it('change nothing when the action returns nothing, or the page prevents them', async () => {
      const page = await open('/form')
      const before = await entries(page)
      await page.click('#prevented')
      await page.click('#quiet')
      await expect.poll(() => log(page)).toEqual(['quiet'])
      await expectPage(page, 'Form', '/form')
      expect([await entries(page), await page.textContent('#route')]).toEqual([before, 'form'])
    })

    it('put their fields in the query for GET', async () => {
      const page = await open('/form')
      await page.click('#here')
      await expectPage(page, 'Form', '/form?q=here')
      await page.click('#teleported')
      await expectPage(page, 'Form', '/form?q=dialog')
      expect(site.requests.join()).not.toContain('dialog')
      await page.click('#search')
      await expectPage(page, 'login', '/login?q=a+b%2Bc')
      expect(await page.evaluate(() => echoed.query)).toEqual({ q: 'a b+c' })
    })

    it('are not sent again while they are pending, which aria-busy and views tell', async () => {
      const page = await open('/form')
      const read = async () => [
        await page.getAttribute('#order', 'aria-busy'),
        await page.textContent('#sending'),
      ]
      expect(await read()).toEqual([null, 'false false false'])
      await page.dblclick('#buy')
      await page.press('#amount', 'Enter')
      await expect.poll(read).toEqual(['true', 'true true false'])
      await openGate(page, 'order')
      await expect.poll(read).toEqual([null, 'false false false'])
      expect(await log(page)).toEqual(['ordered'])

      await page.click('#buy')
      await expect.poll(() => log(page)).toEqual(['ordered', 'ordered'])
    })

    it('are no longer busy once another navigation has overtaken them', async () => {
      const page = await open('/form')
      await page.click('#buy')
      await page.waitForSelector('#order[aria-busy]')
      await page.click('#to-slow')
      await page.waitForFunction(() => gates.a)
      expect([await page.getAttribute('#order', 'aria-busy'), await page.textContent('#sending')]).toEqual([
        null,
        'false false false',
      ])
    })

    it('that search are overtaken by other words, but not by the same', async () => {
      const page = await open('/form')
      await page.dblclick('#find')
      await page.waitForFunction(() => gates.find)
      expect(await log(page)).toEqual([])
      await page.fill('#words', 'second')
      await page.click('#find')
      await expect.poll(() => log(page)).toEqual(['aborted find'])
      await openGate(page, 'find')
      await expectPage(page, 'slow find', '/slow/find?q=second')
    })

    it('with any other action go to the server', async () => {
      const page = await open('/form')
      site.intercept = ({ url, method }, response) => url === '/native' && answer(response, method)
      await page.click('#native')
      await page.waitForURL(`${site.url}native`)
      expect(await page.textContent('p')).toBe('POST')
    })
  })
})
