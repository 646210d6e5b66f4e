import { describe, expect, test } from 'vitest'
import { filesOf } from '../support/doc-samples.js'
import { useSite, ways } from '../support/site.js'

function backend({ url, headers }, response) {
  if (!url.startsWith('/api/')) return false
  response.end(JSON.stringify([{ id: 1, title: `${decodeURIComponent(url)} ${headers.authorization}` }]))
  return true
}

describe.each(ways)('the guide to coming from ElentraJS, %s', (way) => {
  const site = useSite(way, filesOf('docs/guide/from-elentrajs.md'), { backend })

  test("the first page calls the API with the plugin's token", async () => {
    const page = await site.newPage()
    await page.addInitScript(() => (window.API_TOKEN = 'abc'))
    await page.goto(site.url)
    expect(await page.textContent('li')).toBe('/api/v2/courses?filter[year]=1 Bearer abc')
    expect([page.errors, page.warnings]).toEqual([[], []])
  })
})
