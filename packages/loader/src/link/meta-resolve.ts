import type { FileRecord } from '../graph/file-record.ts'
import type { FileTable } from '../graph/file-table.ts'
import { splitQuery } from '../paths.ts'
import type { Source } from '../network/source.ts'

/** What an import map makes of a name: its own entry, else that of its longest prefix. */
function mapName(importMap: Record<string, string>, name: string): string | undefined {
  const [key] = Object.keys(importMap)
    .filter((each) => each === name || (each.endsWith('/') && name.startsWith(each)))
    .sort((a, b) => b.length - a.length)
  return key && importMap[key] + name.slice(key.length)
}

function resolveNatively(name: string): string | undefined {
  try {
    // A path from the root would start at the origin, and not at the base path.
    return name.startsWith('/') ? undefined : import.meta.resolve(name)
  } catch {
    return undefined
  }
}

/** `import.meta.resolve` in the file `from`. */
export function resolveUrl(request: string, from: FileRecord, table: FileTable, source: Source): string {
  if (/^(?:blob|data):/i.test(request)) return request
  const { importMap } = from.unit!
  const address =
    !table.isPath(request) &&
    (importMap ? mapName(importMap, request) : (table.remap(request, from) ?? resolveNatively(request)))
  if (address) return new URL(address, source.url('')).href
  const [path, query] = table.locate(request, from.base)
  return source.url(path) + (path && splitQuery(request)[0].endsWith('/') ? '/' : '') + query
}
