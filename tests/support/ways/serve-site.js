import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { serveFiles } from '../../../scripts/static-server.js'

/**
 * A static server as a team would set it up for a folder: a page with path URLs is served at its `<base>`, and is
 * the fallback. `beside` maps paths in the folder to other folders.
 */
export function serveSite(folder, beside = {}) {
  const file = join(folder, 'index.html')
  const page = existsSync(file) ? readFileSync(file, 'utf8') : ''
  const hasPathUrls = page.includes('data-history="path"')
  const base = (hasPathUrls && /<base href="(\/[^"]*)"/.exec(page)?.[1]) || '/'
  const folders = Object.entries({ ...beside, '': folder }).map(([path, target]) => [base + path, target])
  return serveFiles(Object.fromEntries(folders), { fallback: hasPathUrls && `${base}index.html` })
}
