import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { kernelFixture, settled } from './kernel-fixture.js'
import { useSite, ways } from './site.js'

/** Each way of running under each kind of URL, for `describe.each`. */
export const waysAndKinds = ways.flatMap((way) => ['hash', 'path'].map((kind) => [way, kind]))

// It stands for a browser from before the Navigation API, from the next load of the tab on.
const OLD_BROWSER = `<script>
  if (sessionStorage.isOldBrowser) Object.defineProperty(window, 'navigation', { value: undefined })
</script>`

function pageFor(kind) {
  const page = readFileSync(join(kernelFixture, 'index.html'), 'utf8').replace('<div', `${OLD_BROWSER}<div`)
  if (kind === 'hash') return page
  return page.replace('<meta', '<base href="/app/"><meta').replace('<div', '<div data-history="path"')
}

/**
 * Serves the Kernel's fixture with hash URLs, or with path URLs under `/app/`, and `files` on top. Its helpers take
 * the app's own URLs, such as `/item/1`, so that one test covers both kinds.
 */
export function useKernelApp(way, kind, files = {}) {
  const site = useSite(way, [kernelFixture, { 'index.html': pageFor(kind), ...files }])

  const hrefOf = (url) => (kind === 'hash' ? url.replace(/^\//, '#/') : `/app/${url.replace(/^\//, '')}`)
  const addressOf = (url) => new URL(hrefOf(url), site.url).href

  /** Opens a URL in a new tab, and waits for its first page. */
  async function open(url = '') {
    const page = await site.newPage()
    await page.goto(addressOf(url))
    await settled(page)
    return page
  }

  /** The same in a browser that has no Navigation API. */
  async function openInOldBrowser(url) {
    const page = await open(url)
    await page.evaluate(() => (sessionStorage.isOldBrowser = true))
    await reload(page)
    return page
  }

  /** Waits until the app is at rest, with this heading in its pane and this URL in the address bar. */
  function expectPage(page, heading, url, options) {
    const read = () => [
      document.querySelector('.view-pane h1')?.textContent,
      location.href,
      window.app?.pending,
    ]
    return expect.poll(() => page.evaluate(read), options).toEqual([heading, addressOf(url), false])
  }

  return { site, hrefOf, addressOf, open, openInOldBrowser, expectPage }
}

/** Loads the document again, and waits for its first page. */
export async function reload(page) {
  await page.reload()
  await settled(page)
}

/** Presses Back, without waiting for anything. */
export const back = (page) => page.evaluate(() => history.back())

/** Presses Forward, without waiting for anything. */
export const forward = (page) => page.evaluate(() => history.forward())
