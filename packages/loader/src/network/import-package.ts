import { addLink } from '../packages/links.ts'
import { importModule } from './import-module.ts'

/** Whether an address of an import map is that of a style sheet. */
export function isStyleSheet(url: string): boolean {
  return /^(?!data:)[^?#]*\.css(?:[?#]|$)/i.test(url)
}

/** Imports what an import map has at a URL. A style sheet goes into the page, and exports nothing. */
export async function importPackage(url: string, load?: () => Promise<object>): Promise<object> {
  return isStyleSheet(url) ? addLink('stylesheet', url).then(() => ({})) : importModule(url, { load })
}
