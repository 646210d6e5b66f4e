import { readPages } from './pages.ts'

/** The `imports` of an import map: addresses by name, or by a prefix that ends in `/`. */
export type ImportMap = Record<string, string>

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|<script\b([^>]*)>([^]*?)<\/script\s*>/gi

function importsOf(page: string, html: string): ImportMap[] {
  const maps = [...html.matchAll(COMMENT_OR_SCRIPT)].filter(([, attributes = '']) =>
    /\stype\s*=\s*["']?importmap\b/i.test(attributes),
  )
  return maps.map(({ 2: json = '', index }) => {
    try {
      return JSON.parse(json).imports ?? {}
    } catch (cause) {
      const line = html.slice(0, index).split('\n').length
      throw new Error(`${page}:${line}: the import map is not valid JSON. ${(cause as Error).message}`, {
        cause,
      })
    }
  })
}

/** The import maps of the pages in the app's root, merged. That of index.html wins. */
export function readImportMap(root: string): ImportMap {
  const maps = readPages(root).flatMap(({ name, html }) => importsOf(name, html))
  return Object.assign({}, ...maps.reverse())
}

/** The address that an import map gives a name, if any. */
export function mapName(map: ImportMap, name: string): string | undefined {
  if (Object.hasOwn(map, name)) return map[name]
  const [prefix] = Object.keys(map)
    .filter((key) => key.endsWith('/') && name.startsWith(key))
    .sort((a, b) => b.length - a.length)
  return prefix && map[prefix] + name.slice(prefix.length)
}
