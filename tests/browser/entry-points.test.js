import { describe, expect, it } from 'vitest'
import { errorText, expectPage, kernelFixture, navigate, openApp } from '../support/kernel-fixture.js'
import { useSite, ways } from '../support/site.js'

describe.each(ways)('entry points, %s', (way) => {
  const site = useSite(way, kernelFixture)

  /** A page on which nothing has booted. */
  async function openHost(hash = '') {
    const page = await site.open(`?manual${hash}`)
    await page.waitForFunction(() => window.Bootstrap)
    return page
  }

  /** Adds an element with these data attributes and boots an app on it, as `window[id]`. */
  function boot(page, id, data = {}) {
    return page.evaluate(
      async ([id, data]) => {
        const root = document.body.appendChild(
          Object.assign(document.createElement('div'), { id: `${id}-host` }),
        )
        Object.assign(root.dataset, data)
        window[id] = await new Bootstrap('./').boot(`#${id}-host`)
      },
      [id, data],
    )
  }

  const headings = (page) => page.locator('h1').allTextContents()

  it('does nothing where the selector matches nothing', async () => {
    const page = await openHost()
    site.requests.length = 0
    const outcome = await page.evaluate(async () => [
      await new Bootstrap('./').boot('#absent'),
      history.state,
    ])
    expect(outcome).toEqual([undefined, null])
    expect(site.requests.filter((url) => url.includes('environment'))).toEqual([])
  })

  it.each(['{"id": 5}', "{ id: 5, tab: 'a', }"])(
    'chooses the first page by %s, and comes back to it',
    async (routeParams) => {
      const page = await openHost()
      await boot(page, 'app', { route: 'item', routeParams })
      await expectPage(page, 'Item 5', '')
      await page.click('#to-next')
      await expectPage(page, 'Item 6', '#/item/6')
      await page.goBack()
      await expectPage(page, 'Item 5', '')
    },
  )

  it.each([
    ['#/item/2', 'Item 2'],
    ['#section', 'Item 5'],
  ])('at %s shows %s', async (hash, heading) => {
    const page = await openHost(hash)
    await boot(page, 'app', { route: 'item', routeParams: '{ id: 5 }' })
    await expectPage(page, heading, hash)
  })

  it.each([
    [{ route: 'item', routeParams: '{ id: (window.hacked = 1) }' }, 'at column 7, but found (.'],
    [{ route: 'items' }, 'Did you mean "item"?'],
    [{ route: 'item' }, 'Route "item" needs a value for "id"'],
  ])('explains %j', async (data, message) => {
    const page = await openHost()
    await boot(page, 'app', data)
    expect(await errorText(page)).toContain(message)
    expect(await page.evaluate(() => window.hacked)).toBeUndefined()
  })

  it('keeps apps in memory apart, and off the URL, the title and the history', async () => {
    const page = await openHost('#/host-route')
    const untouched = () =>
      page.evaluate(() => [location.href, document.title, history.length, history.state])
    const before = await untouched()
    await boot(page, 'left', { history: 'memory', route: 'item', routeParams: '{ id: 1 }', layout: 'Main' })
    await boot(page, 'right', { history: 'memory', route: 'form' })
    await page.click('#left-host #to-next')
    await expect.poll(() => headings(page)).toEqual(['Item 2', 'Form'])
    await page.click('#save-redirect')
    await expect.poll(() => headings(page)).toEqual(['Item 2', 'Item 9'])
    await page.click('#plain')
    await expect.poll(() => headings(page)).toEqual(['Item 7', 'Item 9'])
    await page.click('#skip')
    await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe('main')
    await page.evaluate(() => right.reload())
    expect(await headings(page)).toEqual(['Item 7', 'Item 9'])
    expect(await untouched()).toEqual(before)
    expect(await page.evaluate(() => pageControllerRuns)).toBe(2)
  })

  it('gives the URL to the first entry point only', async () => {
    const page = await openHost()
    await boot(page, 'left', { route: 'item', routeParams: '{ id: 1 }' })
    await boot(page, 'right', { route: 'item', routeParams: '{ id: 20 }' })
    await page.click('#left-host #to-next')
    await expect.poll(() => headings(page)).toEqual(['Item 2', 'Item 20'])
    await page.click('#right-host #to-next')
    await expect.poll(() => headings(page)).toEqual(['Item 2', 'Item 21'])
    expect(new URL(page.url()).hash).toBe('#/item/2')
    await page.evaluate(() => left.destroy())
    expect(await page.$eval('h1', (heading) => getComputedStyle(heading).color)).toBe('rgb(0, 0, 128)')
  })

  it('boots on an element at a given URL, once', async () => {
    const page = await openHost()
    const outcome = await page.evaluate(async () => {
      const root = document.createElement('div')
      await new Bootstrap('./').boot(root, { history: 'memory', url: '/item/3' })
      return [
        root.querySelector('h1').textContent,
        await new Bootstrap('./').boot(root).catch(({ code }) => code),
      ]
    })
    expect(outcome).toEqual(['Item 3', 'MISUSE'])
  })

  it('leaves no listener, style or node behind on destroy()', async () => {
    const page = await openHost()
    const devtools = await page.context().newCDPSession(page)
    async function snapshot() {
      const listeners = []
      for (const expression of ['window', 'document', 'document.querySelector("#app-root")']) {
        const { result } = await devtools.send('Runtime.evaluate', { expression })
        const found = await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId })
        listeners.push(found.listeners.map(({ type }) => type).sort())
      }
      const read = () => [
        document.body.innerHTML,
        document.querySelectorAll('style').length,
        document.title,
        history.scrollRestoration,
      ]
      return [listeners, await page.evaluate(read)]
    }
    const before = await snapshot()
    await page.evaluate(async () => void (window.app = await new Bootstrap('./').boot('#app-root')))
    await navigate(page, 'item', { id: 1 })
    const overtaken = navigate(page, 'slow', { name: 'a' })
    await page.waitForSelector('[role=progressbar]')
    expect(await snapshot()).not.toEqual(before)
    await page.evaluate(() => app.destroy())
    await overtaken
    await page.evaluate(async () => {
      gates.a()
      location.hash = '#/item/2'
      await app.navigate('home')
    })
    expect(await snapshot()).toEqual(before)
    expect([await page.evaluate(() => log), page.errors]).toEqual([['aborted a', 'finished a'], []])
  })

  it('has flat heap and node counts over 2,000 navigations', { timeout: 240_000 }, async () => {
    const page = await openApp(site)
    const devtools = await page.context().newCDPSession(page)
    async function measureAfter(count) {
      await page.evaluate(async (count) => {
        const paths = ['/item/', '/composed/', '/nowhere/', '/moved/']
        for (let step = 0; step < count; step++) await app.navigate(paths[step % paths.length] + (step + 1))
        log.length = 0
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
      }, count)
      await devtools.send('HeapProfiler.collectGarbage')
      return {
        ...(await devtools.send('Memory.getDOMCounters')),
        ...(await devtools.send('Runtime.getHeapUsage')),
      }
    }
    const before = await measureAfter(400)
    const after = await measureAfter(2000)
    expect(after.nodes - before.nodes).toBeLessThan(30)
    expect(after.jsEventListeners - before.jsEventListeners).toBeLessThan(5)
    // Optimised code alone adds about half of this. A leak of one page a navigation would be many times more.
    expect(after.usedSize - before.usedSize).toBeLessThan(1_000_000)
  })
})
