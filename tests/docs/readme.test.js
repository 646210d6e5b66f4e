import { describe, expect, test } from 'vitest'
import { filesOf } from '../support/doc-samples.js'
import { useSite, ways } from '../support/site.js'

describe.each(ways)("the README's app, %s", (way) => {
  const site = useSite(way, filesOf('README.md'))

  test.each([
    ['', 'Hello, world'],
    ['#/you', 'Hello, you'],
  ])('at "%s" it says %s', async (url, greeting) => {
    const page = await site.open(url)
    expect([await page.locator('h1').innerText(), page.errors]).toEqual([greeting, []])
  })
})
