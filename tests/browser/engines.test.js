import { describe, expect, it } from 'vitest'
import { engine } from '../support/engines/index.js'
import { useSite } from '../support/site.js'

const AGENTS = { chromium: /Chrome\//, firefox: /Firefox\//, webkit: /Version\/[\d.]+ Safari/ }

describe(`the browser of a run in ${engine}`, () => {
  const site = useSite('no-build', {
    'index.html': `<!doctype html><script>console.warn('careful'); console.error('logged'); throw new Error('thrown')</script>`,
  })

  it('is of that engine, and reports what a page logs and throws', async () => {
    const page = await site.open()
    expect(await page.evaluate(() => navigator.userAgent)).toMatch(AGENTS[engine])
    await expect.poll(() => [page.warnings, page.errors]).toEqual([['careful'], ['logged', 'thrown']])
  })
})
