import { onTestFinished } from 'vitest'
import { listen, mediaType } from '../../scripts/static-server.js'

/** An intercept that answers the URLs which match with a status, and with a page as many servers do. */
export function answer(pattern, status, headers = {}) {
  return ({ url }, response) =>
    pattern.test(url) &&
    response.writeHead(status, { 'content-type': 'text/html', ...headers }).end('<!doctype html>')
}

/** An intercept that lets `intercept` answer only so many requests. */
export function times(count, intercept) {
  return (request, response) => count > 0 && intercept(request, response) && count-- > 0
}

/** Holds the requests that match until `open()` is called. `reached` resolves with the first of them. */
export function gate(pattern) {
  let open
  let reach
  const opened = new Promise((resolve) => (open = resolve))
  const reached = new Promise((resolve) => (reach = resolve))
  async function intercept({ url }) {
    if (!pattern.test(url)) return false
    reach()
    await opened
    return false
  }
  return { intercept, reached, open }
}

/** The URL of a second server, for one test. It has `files` by their paths, and sends `headers` with each. */
export async function otherOrigin(files, headers = {}) {
  const { url, close } = await listen((request, response) => {
    const path = request.url.slice(1).replace(/\?.*/, '')
    response.writeHead(path in files ? 200 : 404, { 'content-type': mediaType(path), ...headers })
    response.end(files[path])
  })
  onTestFinished(close)
  return url
}

/** How often the current test has loaded the site's page. */
export function pageLoads(site) {
  return site.requests.filter((url) => url === '/').length
}

/** Opens a page of the site, and waits until its app has started. */
export async function openApp(site, url) {
  const page = await site.open(url)
  await page.waitForFunction(() => window.app)
  return page
}

/** The text of the error view, once it shows. The page may reload meanwhile. */
export async function errorText(page) {
  await page.waitForSelector('[data-loadway-error]')
  return page.textContent('[data-loadway-error]')
}
