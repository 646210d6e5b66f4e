import { existsSync } from 'node:fs'
import { posix } from 'node:path'
import { listAppFiles } from '../../project/app-files.ts'
import { isVendored } from './file-kinds.ts'
import { localPath, type Page, readPage } from './page.ts'

/** A page whose app keeps its route in the URL's path, and which is therefore shown at many addresses. */
export interface PathPage {
  /** Its path in the project. */
  path: string
  /** The URL path of the project's folder, as far as the page tells. It ends in `/`. */
  siteFolder: string
  /** The URL path that its routes are under. It ends in `/`. */
  base: string
  hasBaseTag: boolean
  /** A URL in it that leads elsewhere on a deep link. */
  relativeUrl: string | undefined
}

const isRooted = (url: string | undefined): url is string => /^\/(?!\/)/.test(url ?? '')
const asFolder = (path: string): string => path.replace(/\/?$/, '/')

function withoutEnd(folder: string, end: string): string {
  return folder.endsWith(`/${end}`) ? folder.slice(0, folder.length - end.length) : folder
}

function urlsOf(page: Page): string[] {
  const tags = page.tags.filter(({ name }) => name === 'script' || name === 'link')
  const imports = page.inlineScripts('module').flatMap((text) => [...text.matchAll(/['"](\.\.?\/[^'"]*)/g)])
  return [
    ...tags.flatMap(({ attributes }) => attributes.src ?? attributes.href ?? []),
    ...imports.map(([, url]) => url!),
  ]
}

function describe(page: Page, appFolders: string[]): PathPage | undefined {
  const root = page.tags.find(({ attributes }) => attributes['data-history'] === 'path')
  if (!root || !page.isEntry) return undefined
  const pageFolder = page.path.replace(/[^/]+$/, '')
  const baseTag = page.tags.find(({ name, attributes }) => name === 'base' && attributes.href)?.attributes
    .href
  const appUrl = /\bnew Bootstrap\(\s*['"]([^'"]*)/.exec(page.inlineScripts('module').join())?.[1]
  const dataBase = root.attributes['data-base']

  let siteFolder = '/'
  if (baseTag) {
    siteFolder = withoutEnd(new URL('.', new URL(baseTag, 'http://localhost')).pathname, pageFolder)
  } else if (isRooted(appUrl)) {
    const appFolder = appFolders.find((folder) => folder && asFolder(appUrl).endsWith(`/${folder}`))
    siteFolder = withoutEnd(asFolder(appUrl), appFolder ?? '')
  }
  const relativeUrl = urlsOf(page).find((url) => !url.startsWith('/') && localPath(url, page.path))
  return {
    path: page.path,
    siteFolder,
    base: dataBase ? asFolder(posix.join('/', dataBase)) : siteFolder + pageFolder,
    hasBaseTag: Boolean(baseTag),
    relativeUrl: baseTag ? undefined : relativeUrl,
  }
}

/** The URL path that the routes of a page are under, if it has path URLs. */
export function baseOfPage(page: Page): string | undefined {
  return describe(page, [])?.base
}

/** The pages in a project, or in its build, that have `data-history="path"`; those with the longest base first. */
export function readPathPages(folder: string, exclude: string[] = []): PathPage[] {
  const files = existsSync(folder) ? listAppFiles(folder, { exclude }) : []
  const appFolders = files.flatMap((path) => /^(.*\/)environment\.js$/.exec(path)?.[1] ?? [])
  return files
    .filter((path) => path.endsWith('.html') && !isVendored(path))
    .flatMap((path) => describe(readPage(folder, path), appFolders) ?? [])
    .sort((a, b) => b.base.length - a.base.length)
}

/** What is wrong with a page that names files relative to an address that changes. */
export function explainRelativeUrl({ path, relativeUrl, siteFolder }: PathPage): string | undefined {
  const folder = siteFolder + path.replace(/[^/]+$/, '')
  return (
    relativeUrl &&
    `${path} has data-history="path", so a deep link would look for "${relativeUrl}" in the wrong folder. ` +
      `Put <base href="${folder}"> first in its <head>.`
  )
}
