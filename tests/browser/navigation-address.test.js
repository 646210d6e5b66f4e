// The address bar and the history are not the app's alone: the page's scripts, and the browser, have a say too.
import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { kernelFixture, navigate, settled } from '../support/kernel-fixture.js'
import { back, forward, reload, useKernelApp, waysAndKinds } from '../support/url-kinds.js'

const log = (page) => page.evaluate(() => window.log)
const entries = (page) => page.evaluate(() => history.length)

const environment = readFileSync(`${kernelFixture}/environment.js`, 'utf8')
const SIGN_IN = {
  'environment.js': environment.replace('{', "{ plugins: ['SignIn'],"),
  'Plugin/SignIn.js': `module.exports = class SignIn {
    async install() {
      const [address, code] = location.href.split(/[?&]state=y&code=/)
      if (!code) return
      await new Promise((resolve) => setTimeout(resolve))
      history.replaceState(null, '', address)
    }
  }`,
}

describe.each(waysAndKinds)('the address, %s, %s URLs', (way, kind) => {
  const { site, addressOf, open, openInOldBrowser, expectPage } = useKernelApp(way, kind, SIGN_IN)

  it('may hold a user name and a password', async () => {
    const page = await site.newPage()
    await page.goto(addressOf('/item/1').replace('//', '//demo:demo@'))
    await settled(page)
    const read = async () => [
      await page.textContent('h1'),
      (await page.url()).replace('demo:demo@', ''),
      await page.$eval('#to-long', (link) => link.getAttribute('href').includes('demo')),
    ]
    await page.click('#to-long')
    await expect.poll(read).toEqual(['Long', addressOf('/long'), false])
    await back(page)
    await expect.poll(read).toEqual(['Item 1', addressOf('/item/1'), false])
    expect(page.errors).toEqual([])
  })

  it.each(['&', '?'])('stays as a plugin has cleaned it of %sstate=y&code=z', async (sign) => {
    const page = await open(`/login${sign}state=y&code=z`)
    await expectPage(page, 'login', '/login')
    expect(await page.evaluate(() => echoed.query)).toEqual({})
    await navigate(page, 'home')
    await back(page)
    await expectPage(page, 'login', '/login')
  })

  describe("past the browser's limit on changes", () => {
    it.each(['throws', 'ignores them'])('catches up, when the browser %s', async (manner) => {
      const page = await open('/item/1')
      await navigate(page, 'item', { id: 2 })
      const before = await entries(page)
      await page.evaluate((manner) => {
        history.pushState = history.replaceState = () => {
          if (manner === 'throws') throw new DOMException('Too many calls', 'SecurityError')
        }
      }, manner)
      await navigate(page, 'item', { id: 3 })
      await navigate(page, 'item', { id: 4 }, { replace: true })
      await page.evaluate(() => app.reload())
      await expectPage(page, 'Item 4', '/item/2')

      await page.evaluate(() => delete history.pushState && delete history.replaceState)
      await expectPage(page, 'Item 4', '/item/4')
      expect([await entries(page), page.errors]).toEqual([before + 1, []])
      await back(page)
      await expectPage(page, 'Item 2', '/item/2')
    })

    it('keeps up with a slider', async () => {
      const page = await open('/item/1')
      await page.evaluate(async () => {
        for (let id = 1; id <= 250; id++) await app.navigate('item', { id }, { replace: true })
      })
      expect(await page.textContent('h1')).toBe('Item 250')
      await expectPage(page, 'Item 250', '/item/250', { timeout: 40_000 })
    })
  })

  it('brings the scroll position back from another document', async () => {
    const page = await open('/long')
    site.intercept = ({ url }, response) =>
      url === '/other' && response.setHeader('Content-Type', 'text/html').end('<h1 id="other">Other</h1>')
    await page.evaluate(() => {
      scrollTo(0, 1200)
      Object.assign(document.body.appendChild(document.createElement('a')), { href: '/other' }).click()
    })
    await page.waitForSelector('#other')
    await page.goBack()
    await expectPage(page, 'Long', '/long')
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(1200)
  })

  it("leaves what others keep in an entry's state", async () => {
    const page = await open('/item/1')
    await page.evaluate(() => history.replaceState({ theirs: 1 }, ''))
    await navigate(page, 'item', { id: 2 })
    await back(page)
    await expectPage(page, 'Item 1', '/item/1')
    await reload(page)
    expect(await page.evaluate(() => history.state.theirs)).toBe(1)
  })

  describe.each([
    ['a browser', open],
    ['a browser with no Navigation API', openInOldBrowser],
  ])('comes back from a refused Back in %s', (_, start) => {
    /** Refuses one move, and expects the page to be back at its own entry. */
    async function refuse(page, move, heading, url) {
      await page.evaluate(() => {
        log.length = 0
        window.unguard = app.beforeEach((to) => !log.push(to.getPath()))
      })
      await move(page)
      await expect.poll(() => log(page)).toHaveLength(1)
      await expectPage(page, heading, url)
      await page.evaluate(() => unguard())
    }

    it.each([
      ['with a state', { lightbox: true }],
      ['with none', null],
    ])('across entries that a script added %s', async (_, state) => {
      const page = await start('/item/1')
      await page.evaluate((state) => [1, 2].forEach(() => history.pushState(state, '')), state)
      await navigate(page, 'item', { id: 2 })
      const before = await entries(page)
      await refuse(page, back, 'Item 2', '/item/2')
      await refuse(page, (page) => page.evaluate(() => history.go(-3)), 'Item 2', '/item/2')
      expect(await entries(page)).toBe(before)
      await back(page)
      await expectPage(page, 'Item 1', '/item/1')
      await forward(page)
      await expectPage(page, 'Item 2', '/item/2')
    })

    it('when a script has replaced the state of the entries', async () => {
      const page = await start('/item/1')
      for (const id of [2, 3]) {
        await navigate(page, 'item', { id })
        await page.evaluate(() => history.replaceState({ theirs: 1 }, ''))
      }
      await refuse(page, back, 'Item 3', '/item/3')
      await back(page)
      await expectPage(page, 'Item 2', '/item/2')
      await refuse(page, forward, 'Item 2', '/item/2')
      await back(page)
      await expectPage(page, 'Item 1', '/item/1')
    })

    it('when a script has added an entry after that of the page', async () => {
      const page = await start('/item/1')
      await navigate(page, 'item', { id: 2 })
      await page.evaluate(() => history.pushState({ lightbox: true }, ''))
      await refuse(page, (page) => page.evaluate(() => history.go(-2)), 'Item 2', '/item/2')
      await back(page)
      await expectPage(page, 'Item 1', '/item/1')
    })
  })
})
