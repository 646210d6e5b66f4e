import { posix } from 'node:path'
import type { ImportMapJson } from '@loadway/loader/network/import-map'
import { readPages } from './pages.ts'

/**
 * An import map as one list: addresses by name, or by a prefix that ends in `/`. A key that is a relative URL starts
 * at the root, with `/`. An entry of a scope has a name of its own, and so is a package like any other.
 */
export type ImportMap = Record<string, string>

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|<script\b([^>]*)>([^]*?)<\/script\s*>/gi

/** A URL in the page at the path `page`, made to start with `/` if it is relative. */
function fromRoot(url: string, page: string): string {
  return /^\.\.?\//.test(url) ? posix.join('/', posix.dirname(page), url) : url
}

/** The name in an `ImportMap` of what a scope has for a key. */
export function nameInScope(scope: string, key: string): string {
  return `scope~${Buffer.from(scope).toString('hex')}/${key}`
}

/** The scope and the key of a name in an `ImportMap`. */
export function splitName(name: string): [scope: string, key: string] {
  const [, scope, key = name] = /^scope~((?:[\da-f]{2})+)\/(.+)/.exec(name) ?? []
  return [scope ? Buffer.from(scope, 'hex').toString() : '/', key]
}

/** The entries of the import map in the page at the path `page`. Relative addresses are made to start at the root. */
export function flattenImportMap({ imports, scopes }: ImportMapJson, page: string): ImportMap {
  const entriesOf = (specifiers: ImportMapJson['imports']): [string, string][] =>
    Object.entries(specifiers ?? {}).map(([key, address]) => [
      fromRoot(key, page),
      String(address).startsWith('.')
        ? `./${posix.join(posix.dirname(page), String(address))}`
        : String(address),
    ])
  const scoped = Object.entries(scopes ?? {}).flatMap(([prefix, specifiers]) => {
    const scope = fromRoot(/^(?:\/|[a-z][\w+.-]*:)/i.test(prefix) ? prefix : `./${prefix}`, page)
    return entriesOf(specifiers).map(([key, address]) => [nameInScope(scope, key), address])
  })
  return Object.fromEntries([...entriesOf(imports), ...scoped])
}

function importsOf(page: string, html: string): ImportMap[] {
  const maps = [...html.matchAll(COMMENT_OR_SCRIPT)].filter(([, attributes = '']) =>
    /\stype\s*=\s*["']?importmap\b/i.test(attributes),
  )
  return maps.map(({ 2: json = '', index }) => {
    try {
      return flattenImportMap(JSON.parse(json), page)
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
