import { onTestFinished } from 'vitest'
import { listen, serveFiles } from '../../scripts/static-server.js'
import { launchChromium } from './chromium.js'

/** Serves a folder under a sub-path, as any static host would, until the current test ends. Gives its URL. */
export async function host(folder) {
  const server = await listen(serveFiles({ '/some/path/': folder }))
  onTestFinished(server.close)
  return `${server.url}some/path/`
}

/** A page in a Chromium that lives until the current test ends. `page.problems` holds its errors and warnings. */
export async function newPage() {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = Object.assign(await browser.newPage(), { problems: [] })
  page.setDefaultTimeout(90_000)
  page.on('pageerror', (error) => page.problems.push(error.message))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) page.problems.push(message.text())
  })
  return page
}
