import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { axeViolations } from '../support/axe.js'
import { useSite, ways } from '../support/site.js'

const example = fileURLToPath(new URL('../../examples/knowledge-base', import.meta.url))

const heading = (page) => expect.poll(() => page.textContent('h1'))
const follow = (page, name) => page.getByRole('link', { name, exact: true }).first().click()

async function search(page, words) {
  await page.getByRole('searchbox').fill(words)
  await page.keyboard.press('Enter')
  await expect.poll(() => page.textContent('.lead')).toContain(`“${words}”`)
  return page.locator('.card h2').allInnerTexts()
}

describe.each(ways)('the knowledge base, %s', (way) => {
  const site = useSite(way, example)

  test('works from link to link, on reload and with Back', async () => {
    const page = await site.open()
    await follow(page, 'How HTTP caching works')
    await heading(page).toBe('How HTTP caching works')
    expect(await page.title()).toBe('How HTTP caching works')
    expect(await page.locator('.prose tbody tr').count()).toBe(4)
    await follow(page, 'ETag')
    await heading(page).toBe('ETag')
    await page.reload()
    await heading(page).toBe('ETag')
    await page.goBack()
    await heading(page).toBe('How HTTP caching works')
    await follow(page, 'A policy that works')
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(300)
    expect(await page.title()).toBe('How HTTP caching works')
    await follow(page, 'Network')
    await heading(page).toBe('Network')
    expect(await page.locator('.card').count()).toBe(2)
    expect([page.errors, page.warnings]).toEqual([[], []])
  })

  test('every link leads to a page', async () => {
    const page = await site.open()
    const urls = new Set(['#/'])
    for (const url of urls) {
      await page.evaluate(() => document.querySelector('h1')?.setAttribute('data-old', ''))
      await page.goto(site.url + url)
      if (url !== '#/') await page.waitForSelector('h1:not([data-old])')
      expect(await page.textContent('h1'), url).not.toMatch(/no page|went wrong/i)
      const links = await page.$$eval('a[href*="#/"]', (all) => all.map(({ hash }) => hash))
      for (const link of links) urls.add(link.replace(/(?<=.)#.*/, ''))
    }
    expect(urls.size).toBeGreaterThan(20)
    expect([page.errors, page.warnings]).toEqual([[], []])
  })

  test('search reads the texts of the notes, and its URL can be reloaded', async () => {
    const page = await site.open()
    expect(await search(page, 'PRÉFLIGHT')).toEqual(['Preflight', 'Origins and CORS'])
    expect(await search(page, 'wildcard cookies')).toEqual(['Origins and CORS'])
    await page.reload()
    expect(await page.textContent('mark')).toBe('Cookies')
    expect(await page.getByRole('searchbox').inputValue()).toBe('wildcard cookies')
    expect(await search(page, '(<b>+')).toEqual([])
    expect(page.errors).toEqual([])
  })

  test('a note is validated, saved, found, edited and deleted', async () => {
    const page = await site.open('#/notebook/new')
    const dialogs = []
    page.on('dialog', (dialog) => dialogs.push(dialog.message()) && dialog.accept())
    await page.getByLabel('Text').fill('About **zebras**.')
    expect(await page.textContent('.preview strong')).toBe('zebras')
    await page.click('text=Save note')
    expect(await page.textContent('#title-error')).toBe('Give the note a title.')
    expect(await axeViolations(page)).toEqual([])
    await page.getByLabel('Title').fill('Stripes')
    await page.click('text=Save note')
    await heading(page).toBe('Stripes')
    await page.reload()
    expect(await search(page, 'zebra')).toEqual(['Stripes'])
    await follow(page, 'Stripes')
    await follow(page, 'Edit')
    await page.getByLabel('Title').fill('Spots')
    await page.click('text=Save note')
    await heading(page).toBe('Spots')
    await page.getByRole('button', { name: 'Delete' }).click()
    await heading(page).toBe('Your notebook')
    expect([await page.locator('.card').count(), dialogs, page.errors]).toEqual([0, ['Delete “Spots”?'], []])
  })

  test('an unsaved note asks before it is left, and its markup stays text', async () => {
    const page = await site.open('#/notebook/new')
    await page
      .getByLabel('Text')
      .fill('<img src=x> [a](javascript:alert`1`) [b](data:text/html,x) [c](#/notes)')
    expect(await page.locator('.preview :is(img, a)').allInnerTexts()).toEqual(['c'])
    await page.click('text=Save note')
    await page.waitForSelector('#title-error')
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss())
    await follow(page, 'Glossary')
    await asked
    expect(await page.textContent('.preview .prose')).toContain('<img src=x>')
    expect(page.url()).toContain('#/notebook/new')
  })

  test.each([
    ['wide and light', { viewport: { width: 1280, height: 800 } }],
    ['narrow and dark', { viewport: { width: 320, height: 640 }, colorScheme: 'dark' }],
  ])('passes axe-core and fits the window, %s', async (_, options) => {
    const page = await site.newPage(options)
    for (const [url, title] of [
      ['#/', 'How the web works'],
      ['#/notes/topics/pages', 'Pages'],
      ['#/notes/urls', 'The parts of a URL'],
      ['#/glossary', 'Glossary'],
      ['#/glossary/origin', 'Origin'],
      ['#/notebook', 'Your notebook'],
      ['#/search?q=browser', 'Search'],
      ['#/notes/unwritten', 'There is no page here'],
    ]) {
      await page.goto(site.url + url)
      await heading(page).toContain(title)
      expect(await axeViolations(page), url).toEqual([])
      expect(
        await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
        url,
      ).toBeLessThanOrEqual(0)
    }
  })
})

describe('the knowledge base, with no build', () => {
  const site = useSite('no-build', example)

  test('fetches only the files of the page that shows, besides manifests and layout', async () => {
    const page = await site.open('#/notes/cors')
    await heading(page).toBe('Origins and CORS')
    const files = site.requests.filter((url) => /^\/(Module|Shared|Handler)\/(?!.*manifest)/.test(url))
    expect(files.toSorted()).toEqual([
      '/Handler/MarkdownHandler.js',
      '/Module/Notes/Component/Note.vue',
      '/Module/Notes/Controller/NoteController.js',
      '/Module/Notes/Data/cors.md',
      '/Module/Notes/Data/notes.json',
      '/Module/Notes/Model/NoteCollection.js',
      '/Module/Notes/Model/findNote.js',
      '/Shared/Component/Prose.vue',
      '/Shared/Markdown/MarkdownDocument.js',
      '/Shared/Markdown/parseBlocks.js',
      '/Shared/Markdown/parseInline.js',
      '/Shared/Model/Collection.js',
    ])
  })
})
