import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { decodeText } from '@loadway/loader/handlers/decode-text'

/** A page may declare a legacy encoding. The tools read only its ASCII markup, which is the same in all of these. */
function decodePage(bytes: Buffer): string {
  try {
    return decodeText(bytes)
  } catch {
    return bytes.toString('latin1')
  }
}

/** The HTML files in the app's root, index.html first. */
export function readPages(root: string): { name: string; html: string }[] {
  return readdirSync(root, { withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && /^[^.].*\.html?$/i.test(entry.name))
    .sort((a, b) => Number(b.name === 'index.html') - Number(a.name === 'index.html'))
    .map(({ name }) => ({ name, html: decodePage(readFileSync(join(root, name))) }))
}

/** An inline script after as many blanks as put it at its own line and column of the page. */
export function inPlaceOnPage(html: string, start: number, script: string): string {
  return html.slice(0, start).replace(/[^\r\n]/g, ' ') + script
}
