import type { IncomingMessage } from 'node:http'
import { posix } from 'node:path'
import type { Connect } from 'vite'
import type { PathPage } from '../project/path-pages.ts'
import { isForFile, isRead, kindAt, pathInSite, pathnameOf, type Site } from './site.ts'

const FILE_EXTENSION = /\.([cm]?[jt]s|vue|css|json|map|html?|svg|png|jpe?g|gif|webp|avif|ico|woff2?|wasm)$/i

/** A browser says what it wants. Of curl and its like, only the lack of an extension tells. */
function wantsPage(request: IncomingMessage): boolean {
  const { accept = '*/*', 'sec-fetch-dest': destination } = request.headers
  if (accept.includes('text/html')) return true
  return accept === '*/*' && !destination && !posix.extname(pathnameOf(request))
}

/** `/Asset/logo.png` is one if there is an `Asset/`, whereas `/packages/chart.js` may well be a route. */
function isMissingFile(site: Site, request: IncomingMessage): boolean {
  const path = pathInSite(site, request) ?? ''
  return FILE_EXTENSION.test(path) && kindAt(site, posix.dirname(path)) === 'folder'
}

/**
 * Answers an address of an app that has path URLs with that app's page. `isRoute` takes the path under the page's
 * base, and may leave it to what comes next.
 */
export function deepLinks(
  site: Site,
  readPages: () => PathPage[],
  isRoute: (path: string) => Promise<boolean> | boolean,
): Connect.NextHandleFunction {
  async function pageFor(request: IncomingMessage): Promise<PathPage | undefined> {
    if (!isRead(request) || !wantsPage(request)) return undefined
    if (isForFile(site, request) || isMissingFile(site, request)) return undefined
    const pathname = pathnameOf(request)
    const page = readPages().find(({ base }) => `${pathname}/`.startsWith(base))
    return page && (await isRoute(`/${pathname.slice(page.base.length)}`)) ? page : undefined
  }

  return (request, _response, next) => {
    pageFor(request).then((page) => {
      if (page) request.url = site.base + encodeURI(page.path)
      next()
    }, next)
  }
}
