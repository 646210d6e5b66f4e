import { describe, expect, it } from 'vitest'
import { filesOf } from '../support/doc-samples.js'
import { useSite, ways } from '../support/site.js'

describe.each(ways)('the guide to navigation, %s', (way) => {
  const site = useSite(way, filesOf('docs/guide/navigation.md'))

  it('does what it says', async () => {
    const page = await site.open()
    await page.click('#counter button')
    await page.click('nav >> text=Write')
    await page.fill('[name=user]', 'reader')
    expect([page.url(), await page.title()]).toEqual([`${site.url}#/?denied=1`, 'All notes'])
    await page.click('text=Sign in')
    await page.fill('textarea', 'Moss likes shade.')

    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog.message()))
    await page.click('nav >> text=Notes')
    expect(await asked).toBe('Discard this note?')
    await page.click('text=Save')
    expect(await page.textContent('main p')).toBe('Moss likes shade.')
    expect([await page.textContent('#counter'), page.errors]).toEqual(['1 notes', []])
  })
})
