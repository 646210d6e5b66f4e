import { describe, expect, it } from 'vitest'
import { filesOf } from '../support/doc-samples.js'
import { useSite, ways } from '../support/site.js'

const { 'notes.html': withPaths, 'boot.js': boot, ...notebook } = filesOf('docs/guide/navigation.md')

describe.each(ways)('the guide to navigation, with path URLs, %s', (way) => {
  const site = useSite(way, { ...notebook, 'index.html': withPaths })

  it('runs the same notebook', async () => {
    const page = await site.open('notes/write')
    await page.fill('[name=user]', 'reader')
    await page.click('text=Sign in')
    await page.fill('textarea', 'Moss likes shade.')
    expect(page.url()).toBe(`${site.url}notes/write`)
    await page.click('text=Save')
    expect([await page.textContent('main p'), page.errors]).toEqual(['Moss likes shade.', []])
  })
})

describe.each(ways)('the guide to navigation, %s', (way) => {
  const site = useSite(way, notebook)

  it('does what it says', async () => {
    const page = await site.open()
    await page.click('#counter button')
    await page.click('nav >> text=Write')
    await page.fill('[name=user]', 'reader')
    expect([page.url(), await page.title()]).toEqual([`${site.url}#/?denied=1`, 'All notes'])
    await page.click('text=Sign in')
    await page.fill('textarea', 'Moss likes shade.')

    await page.evaluate(() => void (window.confirm = (question) => !(window.asked = question)))
    await page.click('nav >> text=Notes')
    await expect.poll(() => page.evaluate(() => window.asked)).toBe('Discard this note?')
    await page.click('text=Save')
    expect(await page.textContent('main p')).toBe('Moss likes shade.')
    expect([await page.textContent('#counter'), page.errors]).toEqual(['1 notes', []])
  })
})

describe.each(ways)('the guide to navigation, beside Turbo, %s', (way) => {
  const site = useSite(way, {
    ...notebook,
    'boot.js': boot,
    'index.html': `<!doctype html><head><script type="module" src="/boot.js"></script></head>
      <body><div id="app-root" data-layout="Main"></div></body>`,
  })

  it('starts again in a page that was swapped in', async () => {
    const page = await site.open()
    await page.waitForSelector('h1')
    await page.evaluate(() => {
      document.body.innerHTML = '<div id="app-root" data-layout="Main" class="second"></div>'
      document.dispatchEvent(new Event('turbo:load'))
    })
    expect([await page.textContent('.second h1'), page.errors]).toEqual(['Notes', []])
  })
})
