import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createApi } from './api.mjs'
import { LOCALES, renderPage } from './page.mjs'

// A build gives the entry a hashed name, which its manifest tells.
function entryScript(folder) {
  const manifest = join(folder, 'loadway-manifest.json')
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8'))['main.js'].file : 'main.js'
}

/** Answers for the pages and the API, and says whether it did. `folder` holds the app's files, or their build. */
export function createBackend(folder) {
  const api = createApi()
  const script = entryScript(folder)
  const styles = readFileSync(new URL('page.css', import.meta.url))

  return async (request, response) => {
    const [path] = request.url.split('?')
    const locale = LOCALES.find((code) => path === `/${code}/`)
    const send = (status, type, body) =>
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body)

    if (path === '/') {
      const preferred = LOCALES.find((code) => request.headers['accept-language']?.startsWith(code))
      response.writeHead(302, { location: `/${preferred ?? LOCALES[0]}/` }).end()
    } else if (locale) {
      send(200, 'text/html', renderPage(locale, script))
    } else if (path === '/page.css') {
      send(200, 'text/css', styles)
    } else if (path.startsWith('/api/')) {
      const [status, body] = await api(request, path.slice('/api'.length))
      send(status, 'application/json', JSON.stringify(body))
    }
    return response.headersSent
  }
}
