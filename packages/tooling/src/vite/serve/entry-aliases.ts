import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Connect } from 'vite'
import { PACKAGE_PATH } from '../../client/dev-protocol.ts'
import { frameworkName } from '../project/packages.ts'
import { MANIFEST } from '../project/project.ts'
import { isForFile, isRead, pathInSite, pathnameOf, type Site } from './site.ts'

function builtEntry({ folder }: Site, path: string | undefined): string | undefined {
  const manifest = join(folder, MANIFEST)
  if (!path || !/\.m?[jt]s$/.test(path) || !existsSync(manifest)) return undefined
  const chunk: { file: string; isEntry?: boolean } | undefined = JSON.parse(readFileSync(manifest, 'utf8'))[
    path
  ]
  return chunk?.isEntry ? chunk.file : undefined
}

function frameworkEntry(pathname: string): string | undefined {
  const name = pathname.includes('/@fs/') ? undefined : frameworkName(pathname)
  return name && !pathname.includes('/node_modules/') ? PACKAGE_PATH + name : undefined
}

/**
 * A page that a backend renders names its scripts as they are with no build: `loadway/loadway.js` in any folder, or
 * `/main.js`. This answers with what stands for them in dev or in the build, so that the page needs no change.
 */
export function entryAliases(site: Site): Connect.NextHandleFunction {
  return (request, response, next) => {
    if (!isRead(request) || (site.isBuild && isForFile(site, request))) return next()
    const entry = site.isBuild
      ? builtEntry(site, pathInSite(site, request))
      : frameworkEntry(pathnameOf(request))
    if (!entry) return next()
    // After a redirect the browser would run the module a second time, under the URL that it first asked for.
    response.writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'no-cache' })
    response.end(`export * from ${JSON.stringify(site.base + entry)}\n`)
  }
}
