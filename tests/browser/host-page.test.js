// A server-rendered page has scripts of its own, which must not get in an app's way.
import { describe, expect, test } from 'vitest'
import { useSite, ways } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'

const scripts = {
  // A calendar widget and a menu, under names that browsers have since taken.
  globals: `var scheduler = { init() {} }, navigation = ['Home']`,
  busy: `const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => window.app || port2.postMessage(0)
    port2.postMessage(0)`,
}

describe.each(ways)('a page with scripts of its own, %s', (way) => {
  const pages = Object.entries(scripts).map(([name, code]) => [
    `${name}.html`,
    indexPage({ head: `<script>${code}</script>` }),
  ])
  const site = useSite(way, {
    ...smallApp({ One: '<template><h1>One</h1></template>', Two: '<template><h1>Two</h1></template>' }),
    ...Object.fromEntries(pages),
  })

  test.each(Object.keys(scripts))('%s: the app starts, and follows the address', async (name) => {
    const page = await site.open(`${name}.html#/One`)
    expect(await page.locator('h1').innerText()).toBe('One')
    await page.evaluate(() => (location.hash = '#/Two'))
    await expect.poll(() => page.locator('h1').innerText()).toBe('Two')
    expect(page.errors).toEqual([])
  })
})
