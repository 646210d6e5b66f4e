// Navigation that only Chromium's driver can test.
import { describe, expect, it, onTestFinished } from 'vitest'
import { launchChromium } from '../support/chromium.js'
import { settled } from '../support/kernel-fixture.js'
import { back, useKernelApp, waysAndKinds } from '../support/url-kinds.js'

describe.each(waysAndKinds)('navigation in Chromium, %s, %s URLs', (way, kind) => {
  const { site, addressOf, open, expectPage } = useKernelApp(way, kind)

  it.each([
    ['/away?secret=1', 'https://example.test/there'],
    ['/secure?a=1', `https://127.0.0.1/${kind === 'hash' ? '?code=1#' : 'app'}/secure?a=1`],
  ])('redirects from %s to %s', async (path, url) => {
    const page = await open('?code=1')
    // The page records where it is sent and stays, so no request leaves for another server.
    await page.route(
      ({ href }) => !href.startsWith(site.url),
      (route) => route.abort(),
    )
    await page.evaluate((path) => {
      navigation.addEventListener('navigate', (event) => {
        if (event.destination.sameDocument) return
        event.preventDefault()
        log.push([event.navigationType, event.destination.url])
      })
      location.hash = path
    }, path)
    await expect.poll(() => page.evaluate(() => log)).toEqual([['replace', url]])
  })

  it('goes on past the limit on changes of the address, which the driver otherwise turns off', async () => {
    const ignoreDefaultArgs = ['--disable-ipc-flooding-protection']
    const browser = await launchChromium([], { ignoreDefaultArgs })
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.goto(addressOf('/item/1'))
    await settled(page)
    await page.click('#to-long')
    await expectPage(page, 'Long', '/long')
    await page.evaluate(async () => {
      for (let step = 1; step <= 250; step++) await app.navigate('long', { step }, { replace: true })
    })
    await expectPage(page, 'Long', '/long?step=250', { timeout: 40_000 })
    await back(page)
    await expectPage(page, 'Item 1', '/item/1')
  })
})
