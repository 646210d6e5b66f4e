import { describe, expect, test } from 'vitest'
import { useSite } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'

// It spoils the text of the component as the compiler writes it out, and breaks nothing else.
const SPOIL = `(target, self, args) => Reflect.apply(target, self, args.map((arg) => (arg === 'Sound' ? 'Spoilt' : arg)))`
const PATCHES = {
  plain: `const { stringify } = JSON; JSON.stringify = (...args) => (${SPOIL})(stringify, JSON, args)`,
  proxy: `JSON.stringify = new Proxy(JSON.stringify, { apply: ${SPOIL} })`,
}

describe('a page that replaces built-ins', () => {
  const site = useSite('no-build', {
    ...smallApp({ Home: '<template><h1>Sound</h1></template>' }),
    'plain.html': indexPage({ head: `<script>${PATCHES.plain}</script>` }),
    'proxy.html': indexPage({ head: `<script>${PATCHES.proxy}</script>` }),
  })

  const isStored = (page) =>
    page.evaluate(`new Promise((resolve) => {
      indexedDB.open('loadway').onsuccess = ({ target: { result: database } }) => {
        const request = database.transaction('files').objectStore('files').getAllKeys()
        request.onsuccess = () => resolve(request.result.some((key) => key.endsWith('Home.vue')), database.close())
      }
    })`)

  test.each(Object.keys(PATCHES))('keeps its bad compile from any other page: %s', async (name) => {
    const page = await site.open(`${name}.html#/Home`)
    expect(await page.textContent('h1')).toBe('Spoilt')
    await expect.poll(() => isStored(page)).toBe(true)
    await page.goto(`${site.url}#/Home`)
    expect(await page.textContent('h1')).toBe('Sound')
  })

  test.each(['index.html', 'plain.html'])('still has a cache, filled by %s', async (first) => {
    const page = await site.open(`${first}#/Home`)
    const text = await page.textContent('h1')
    await expect.poll(() => isStored(page)).toBe(true)
    site.requests.length = 0
    await page.goto(`${site.url}plain.html?again#/Home`)
    expect(await page.textContent('h1')).toBe(text)
    expect(site.requests.filter((url) => url.includes('compile'))).toEqual([])
  })
})
