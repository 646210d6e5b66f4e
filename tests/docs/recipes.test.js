import { describe, expect, it } from 'vitest'
import { filesOf } from '../support/doc-samples.js'
import { useSite, ways } from '../support/site.js'

describe.each(ways)('the recipes for lists, tabs, dialogs and forms, %s', (way) => {
  const site = useSite(way, filesOf('docs/guide/recipes.md'))

  it('do what they say', async () => {
    const page = await site.open()
    const list = () =>
      page.evaluate(() => [
        location.hash,
        ...[...document.querySelectorAll('li a:first-child')].map((link) => link.textContent),
      ])
    await page.fill('[type=search]', 'A')
    await page.click('text=Reverse')
    await expect.poll(list).toEqual(['#/?q=A&order=desc', 'Alan', 'Ada'])

    await page.click('li:first-child a:last-child')
    await page.click('text=Cancel')
    await expect.poll(list).toEqual(['#/?q=A&order=desc', 'Alan', 'Ada'])
    await page.click('li:first-child a:last-child')
    await page.fill('[name=name]', ' ')
    await page.click('dialog button')
    expect(await page.textContent('[role=alert]')).toBe('Enter a name.')
    expect(await page.inputValue('[name=name]')).toBe(' ')
    await page.fill('[name=name]', 'Abel')
    await page.click('dialog button')
    await expect.poll(list).toEqual(['#/?q=A&order=desc', 'Ada', 'Abel'])
    expect(await page.textContent('.success')).toBe('Abel was saved.')

    await page.click('li:first-child a')
    await page.fill('textarea', 'A draft')
    await page.click('nav a:last-child')
    expect(await page.textContent('main p')).toBe('There are no calls yet.')
    await page.click('nav a:first-child')
    expect(await page.inputValue('textarea')).toBe('A draft')
    expect([...page.errors, ...page.warnings]).toEqual([])
  })
})
