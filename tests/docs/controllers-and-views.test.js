import { describe, expect, it } from 'vitest'
import { filesOf } from '../support/doc-samples.js'
import { useSite, ways } from '../support/site.js'

describe.each(ways)('the guide to controllers and views, %s', (way) => {
  const site = useSite(way, filesOf('docs/guide/controllers-and-views.md'))

  it('does what it says', async () => {
    const page = await site.open('#/?q=moss')
    const shown = () => page.evaluate(() => [location.hash, document.querySelector('main')?.textContent])
    await expect.poll(shown).toEqual(['#/?q=moss', 'PostsOn moss'])
    await page.click('text=On moss')
    await expect.poll(shown).toEqual(['#/posts/moss', 'On mossblog.show: moss'])

    for (const [hash, address, text] of [
      ['#/latest', '#/posts/ferns', 'On fernsblog.show: ferns'],
      ['#/articles/moss?a=1', '#/posts/moss?a=1', 'On mossblog.show: moss'],
      ['#/about', '#/about', 'About'],
      ['#/posts/oak', '#/posts/oak', 'Nothing at /posts/oak'],
      ['#/shop/coffee', '#/shop/coffee', 'Nothing at /shop/coffee'],
      ['#/shop/tea', '#/shop/tea', 'Green tea'],
    ]) {
      await page.goto(site.url + hash)
      await expect.poll(shown).toEqual([address, text])
    }
    expect([await page.title(), page.errors]).toEqual(['Green tea', []])
  })
})
