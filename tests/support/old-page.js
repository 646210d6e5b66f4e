import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

/** The text of a file of an installed package. */
export const installedFile = (path) => readFileSync(createRequire(import.meta.url).resolve(path), 'utf8')

/** The libraries that every Entrada page loads, as files of a site. */
export const oldLibraries = {
  'vendor/prototype.js': installedFile('prototype-js-core/prototype.js'),
  'vendor/jquery.js': `${installedFile('jquery')}\njQuery.noConflict()`,
}

/** The tags that load them. */
export const oldScripts = Object.keys(oldLibraries)
  .map((path) => `<script src="${path}"></script>`)
  .join('')
