import { describe, expect, test } from 'vitest'
import { filesOf } from '../support/doc-samples.js'
import { useSite, ways } from '../support/site.js'

const page = `<!doctype html><meta charset="utf-8"><div id="app-root"></div>
<script type="module">
  import { Bootstrap } from './loadway/loadway.js'
  new Bootstrap('./').boot('#app-root')
</script>`

describe.each(ways)('the translation guide, %s', (way) => {
  const site = useSite(way, { 'index.html': page, ...filesOf('docs/guide/translation.md') })

  test('a switch keeps what was typed, and the gap in the French pack is reported', async () => {
    const page = await site.open()
    await expect.poll(() => page.textContent('h1')).toBe('Welcome to Paper & Ink, reader!')
    await page.getByPlaceholder('Search').fill('pens')
    await page.click('button')
    await expect.poll(() => page.textContent('h1')).toBe('Bienvenue chez Paper & Ink, reader !')
    expect(await page.getByPlaceholder('Rechercher').inputValue()).toBe('pens')
    await expect.poll(() => page.warnings).toEqual([expect.stringContaining('"shop_name" for the locale fr')])
    expect(page.errors).toEqual([])
  })

  test.each([
    ['en', '0 items'],
    ['fr', '0 article'],
  ])('the plural follows the locale %s of the URL', async (locale, text) => {
    const page = await site.open(`#/${locale}/cart`)
    expect(await page.textContent('h1')).toBe(text)
  })
})
