import { statSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { join, posix } from 'node:path'
import { isNeverShipped, isPrivate } from '../project/file-kinds.ts'

/** The folder that `dev` or `preview` serves. */
export interface Site {
  /** The project, or its build. */
  folder: string
  /** The URL path of that folder. It ends in `/`. */
  base: string
  isBuild: boolean
}

const DEV_SERVER_PATH = /^(@(vite|id|fs|loadway)\/|node_modules\/|__open-in-editor)/

/** The path of a request's URL, without its query. */
export function pathnameOf({ url = '' }: IncomingMessage): string {
  return url.split('?')[0]!
}

/** Whether a request only reads. */
export function isRead({ method }: IncomingMessage): boolean {
  return method === 'GET' || method === 'HEAD'
}

/** The path in the site's folder that a request names; `undefined` if it lies outside. */
export function pathInSite({ base }: Site, request: IncomingMessage): string | undefined {
  try {
    const pathname = posix.normalize(decodeURIComponent(pathnameOf(request)))
    const start = decodeURIComponent(base)
    return pathname.startsWith(start) && !/[\\\0]/.test(pathname) ? pathname.slice(start.length) : undefined
  } catch {
    return undefined
  }
}

/** What is at a path in the site's folder. */
export function kindAt({ folder }: Site, path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(join(folder, path)).isFile() ? 'file' : 'folder'
  } catch {
    return undefined
  }
}

/** Whether a request is for a file of the app or of the dev server. A backend's code in the same folder is neither. */
export function isForFile(site: Site, request: IncomingMessage): boolean {
  const named = pathInSite(site, request)
  if (named === undefined || !isRead(request)) return false
  if (!site.isBuild && DEV_SERVER_PATH.test(named)) return true
  const path = /(^|\/)$/.test(named) ? `${named}index.html` : named
  if (kindAt(site, path) !== 'file') return false
  const isImported = request.headers['sec-fetch-dest'] === 'script'
  return site.isBuild || isImported || !(isNeverShipped(path) || isPrivate(path))
}
