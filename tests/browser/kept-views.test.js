import { describe, expect, it } from 'vitest'
import { errorText, navigate, openApp } from '../support/kernel-fixture.js'
import { useSite, ways } from '../support/site.js'
import {
  expectViews,
  flashes,
  focusAndScroll,
  hold,
  release,
  setOut,
  takeLog,
  viewsFixture,
} from '../support/views-fixture.js'

function backend({ url }, response) {
  const id = /^\/api\/orders\/(\d+)/.exec(url)?.[1]
  if (!id) return false
  response.writeHead(Number(id), { 'content-type': 'application/json' }).end('{"name":"of tea"}')
  return true
}

describe.each(ways)('views, %s', (way) => {
  const site = useSite(way, viewsFixture, { backend })
  const logged = (page) => [...page.errors, ...page.warnings]

  /** Whether what is typed into the view at one path is still there at the next. */
  async function survives(page, from, to) {
    await navigate(page, from)
    await page.fill('#note', 'typed')
    await navigate(page, to)
    return (await page.inputValue('#note')) === 'typed'
  }

  describe('keepView', () => {
    it('keeps focus, scroll and text while the query changes and while a form is refused', async () => {
      const page = await openApp(site, '#/list')
      await page.click('#plain')
      const before = await focusAndScroll(page)
      expect(before[1]).toBeGreaterThan(0)
      await page.keyboard.type('alice')
      await expectViews(page, ['List alice'], '#/list?q=alice')
      await navigate(page, 'list', { q: 'bob' })
      await expectViews(page, ['List bob'])
      expect(await focusAndScroll(page)).toEqual(before)

      for (const button of ['#save', '#send']) {
        await navigate(page, 'home')
        await navigate(page, 'form')
        await page.fill('#name', 'x')
        await page.click(button)
        await expectViews(page, ['Form Too short'], '#/form')
        expect(await page.inputValue('#name')).toBe('x')
      }
      await page.fill('#hint', 'on')
      await expectViews(page, ['Form'], '#/form?hint=on')
      expect(logged(page)).toEqual([])
    })

    it("keeps a view as far as the route's setting says, and asks leave guards only beyond its place", async () => {
      const page = await openApp(site)
      expect(await survives(page, '/list', '/list?q=a')).toBe(true)
      expect(await survives(page, '/list', '/list?q=other')).toBe(false)
      expect(await survives(page, '/fresh', '/fresh?q=a')).toBe(false)
      expect(await survives(page, '/note/1', '/note/2')).toBe(false)
      expect(await survives(page, '/note/1', '/item/1')).toBe(true)
      expect(await survives(page, '/item/1', '/item/2')).toBe(true)
      await expectViews(page, ['Note 2'])

      await takeLog(page)
      await navigate(page, '/item/2?tab=1')
      await page.evaluate(() => app.reload())
      expect([await takeLog(page), await page.inputValue('#note')]).toEqual([[], 'typed'])
      await navigate(page, '/item/3')
      expect(await takeLog(page)).toEqual(['leave note'])

      await navigate(page, 'misspelt')
      expect(await errorText(page)).toContain(`"keepView" is true. Give false, 'query' or 'component'.`)
    })
  })

  describe('useQuery', () => {
    const values = async (page) => JSON.parse(await page.textContent('output'))

    it('reads and writes values of each kind, leaves defaults out, and follows Back', async () => {
      const page = await openApp(site, '#/list?other=a%20b&page=3&open=1&tags[]=b')
      const entries = await page.evaluate(() => history.length)
      expect(await values(page)).toEqual(['', 3, true, ['b']])
      await page.click('#open')
      await page.click('#b')
      await expectViews(page, ['List'], '#/list?other=a%20b&page=3')
      await page.fill('#page', '')
      await expectViews(page, ['List'], '#/list?other=a%20b&page=')
      expect(await page.inputValue('#page')).toBe('')

      await takeLog(page)
      await page.click('#over')
      await expectViews(page, ['List new'], '#/list?other=a%20b&q=new')
      expect(await takeLog(page)).toEqual(['list'])
      await page.click('#a')
      await page.fill('#q', 'é & <b>#')
      await expectViews(page, ['List é & <b>#'])
      expect(await page.evaluate(() => history.length)).toBe(entries)

      await navigate(page, '/list?page=many&open=perhaps')
      expect(await values(page)).toEqual(['', 1, false, []])
      await page.evaluate(() => history.back())
      await expectViews(page, ['List é & <b>#'])
      expect(await values(page)).toEqual(['é & <b>#', 1, false, ['a']])
      expect(logged(page)).toEqual([])
    })

    it('loses no keystroke to slow actions, also without keepView, and gives way to a link', async () => {
      const page = await openApp(site, '#/fresh')
      await page.click('#q')
      const before = await focusAndScroll(page)
      await hold(page, 'list')
      await page.keyboard.type('al')
      await page.evaluate(() => void (window.overtaken = gates.list))
      await page.keyboard.type('i')
      await page.evaluate(() => window.overtaken())
      await page.keyboard.type('ce')
      expect([await page.inputValue('#q'), await page.textContent('h1')]).toEqual(['alice', 'List '])
      await release(page, 'list')
      await expectViews(page, ['List alice'], '#/fresh?q=alice')
      expect(await focusAndScroll(page)).toEqual(before)

      await hold(page, 'list')
      await page.keyboard.type('!')
      await navigate(page, 'home')
      await release(page, 'list')
      await expectViews(page, ['Note'], '#/')
      expect(logged(page)).toEqual([])
    })
  })

  it("lets the pane's slot keep views alive, and put a transition between them", async () => {
    const page = await openApp(site, '#/alive/list?q=a')
    await page.fill('#note', 'typed')
    await hold(page, 'leave')
    await setOut(page, '/alive/note')
    await page.waitForFunction(() => gates.leave)
    expect(await page.textContent('h1')).toBe('List a')
    await release(page, 'leave')
    await expectViews(page, ['Note'])
    expect(await focusAndScroll(page)).toEqual(['Note', 0])
    expect(await page.getAttribute('section', 'data-route')).toBe('alive.note')

    await navigate(page, '/alive/list?q=b')
    await expectViews(page, ['List b'])
    expect([await page.inputValue('#note'), await page.inputValue('#q')]).toEqual(['typed', 'b'])
    await page.fill('#q', 'c')
    await expectViews(page, ['List c'], '#/alive/list?q=c')
    await navigate(page, '/alive/note')
    await page.fill('#note', 'excluded')
    await navigate(page, '/alive/slow')
    await expectViews(page, ['Slow'])
    await navigate(page, '/alive/note')
    expect(await page.inputValue('#note')).toBe('')
    expect(logged(page)).toEqual([])

    await navigate(page, '/alive/post/gone')
    await expectViews(page, ['Page not found'])
    await navigate(page, '/alive/post/bad')
    await expectViews(page, ['This page could not be shown'])
    await navigate(page, '/alive/list')
    expect(await page.inputValue('#note')).toBe('typed')
  })

  it('shows flash messages for one page, through any number of redirects', async () => {
    const page = await openApp(site, '#/form')
    await page.fill('#name', 'quiet')
    await page.click('#save')
    await expect.poll(() => flashes(page)).toEqual(['info: Noted.'])
    await page.fill('#name', '<b>Ada</b>')
    await page.click('#save')
    await expectViews(page, ['List'], '#/list')
    expect(await page.textContent('#successes')).toBe('1')
    await page.fill('#q', 'a')
    await expectViews(page, ['List a'])
    expect(await flashes(page)).toEqual(['success: Saved <b>Ada</b>.'])
    await navigate(page, 'flashing')
    expect(await flashes(page)).toEqual(['info: One.', 'error: Two.', 'info: Sign in first.'])
    await page.evaluate(() => history.back())
    await expectViews(page, ['List a'])
    expect(await flashes(page)).toEqual([])

    await hold(page, 'flash')
    await setOut(page, 'flashing')
    await page.waitForFunction(() => gates.flash)
    await page.evaluate(() => app.vue.config.globalProperties.$flash('info', 'From a component.'))
    await navigate(page, 'home')
    expect(await flashes(page)).toEqual(['info: From a component.'])
    await release(page, 'flash')
    await navigate(page, 'list')
    expect([await flashes(page), logged(page)]).toEqual([[], []])
  })

  it('follows a redirect that an action, a guard, a converter or a component throws', async () => {
    const page = await openApp(site, '#/thrown/action')
    const expectLogin = async () => {
      await expectViews(page, ['Note'], '#/login')
      expect(await flashes(page)).toEqual(['info: Sign in first.'])
    }
    await expectLogin()
    for (const path of ['/thrown/guard', '/thrown/converter', '/returned/converter', '/faulty/redirect']) {
      await navigate(page, 'list')
      await navigate(page, path)
      await expectLogin()
      await page.evaluate(() => history.back())
      await expectViews(page, ['List'], '#/list')
    }
    await navigate(page, '/faulty/none')
    await page.click('#throw')
    await expectLogin()
    expect(page.errors).toEqual([])

    await navigate(page, '/faulty/loop')
    expect(await errorText(page)).toContain('faulty -> faulty')
  })

  it("gives actions the app's client, and shows visitors none of a failed request", async () => {
    const page = await openApp(site, '#/orders/200')
    await expectViews(page, ['Note of tea'])
    await navigate(page, '/orders/500')
    expect(await errorText(page)).toContain('(500)')
    expect(await errorText(page)).not.toContain('/orders')
    await expect.poll(() => page.errors.join()).toContain('/api/orders/500')

    await page.evaluate(() => {
      app.api.onError = ({ response }) => (response.status === 404 ? notFound() : undefined)
    })
    await navigate(page, '/orders/404')
    await expectViews(page, ['Page not found'], '#/orders/404')
  })
})
