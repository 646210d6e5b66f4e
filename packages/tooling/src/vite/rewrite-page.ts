import { MagicString } from 'magic-string'
import { isScript, readTags } from './project/html.ts'
import type { Packages } from './project/packages.ts'
import { localPath } from './project/page.ts'

/**
 * Points a page's import map at the bundled packages, for the sake of those that the browser fetches by itself and
 * that must share them. Without `urlOf`, it takes the map out.
 */
export function rewriteImportMap(
  html: string,
  packages: Packages,
  urlOf?: (name: string) => string | undefined,
): string {
  const page = new MagicString(html)
  for (const { start, contentStart, end, text } of readTags(html).filter((tag) =>
    isScript(tag, 'importmap'),
  )) {
    if (!urlOf) page.remove(start, end)
    else {
      const map = JSON.parse(text) as { imports?: Record<string, string> }
      const imports = Object.entries(map.imports ?? {}).map(([name, address]) => [
        name,
        name.endsWith('/') || packages.homeOf(name)?.kind === 'url' ? address : (urlOf(name) ?? address),
      ])
      const json = JSON.stringify({ ...map, imports: Object.fromEntries(imports) }).replaceAll('<', '\\u003c')
      page.update(contentStart, contentStart + text.length, json)
    }
  }
  return page.toString()
}

/**
 * Has Vite leave alone the classic scripts, and the tags that name a copied file by a relative URL. It would merge
 * the style sheets and move them, which changes the cascade.
 */
export function keepCopiedUrls(html: string, path: string, copies: Set<string>): string {
  const page = new MagicString(html)
  for (const tag of readTags(html)) {
    const url = tag.attributes.href ?? tag.attributes.src ?? ''
    const isCopied = tag.name === 'link' && !url.startsWith('/') && copies.has(localPath(url, path) ?? '')
    if (isScript(tag, '') || isCopied) page.appendLeft(tag.start + tag.name.length + 1, ' vite-ignore')
  }
  return page.toString()
}

const HEAD_TAGS = new Set(['html', 'head', 'base', 'link', 'meta', 'script', 'style', 'title'])

/**
 * Ends the head of a page that has a `<base>` and leaves out `</head>`. Vite would otherwise put its scripts at the
 * very start, where the base does not yet apply to them.
 */
export function closeHead(html: string): string {
  const tags = readTags(html)
  if (/<\/head>/i.test(html) || !tags.some(({ name }) => name === 'base')) return html
  const end = tags.find(({ name }) => !HEAD_TAGS.has(name))?.start ?? html.length
  return `${html.slice(0, end)}</head>\n${html.slice(end)}`
}
