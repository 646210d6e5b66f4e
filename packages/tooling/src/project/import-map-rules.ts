import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { type ImportMap, splitName } from './import-map.ts'
import type { MapRule } from '../client/map-rules.ts'
import { localPath } from '../vite/project/page.ts'

/** The rules of an import map, the most specific first; none if it only gives packages their names. */
export function rulesOf(map: ImportMap, root: string): MapRule[] {
  const rules = Object.entries(map).flatMap(([name, address]): MapRule[] => {
    const [scope, key] = splitName(name)
    const path = localPath(address, '')
    const isHere = path && !path.includes('node_modules/') && existsSync(join(root, path))
    if (isHere) return [[scope, key, name, `/${path}`]]
    // Such is a name with a hash that only the server knows. The file that it stands for is then the one to take.
    return key.startsWith('/') ? [] : [[scope, key, name]]
  })
  const matters = ([scope, key, , path]: MapRule): boolean =>
    scope !== '/' || key.startsWith('/') || /(?:\/|\.css)$/i.test(path ?? '')
  return rules.some(matters)
    ? rules.sort((a, b) => b[0].length - a[0].length || b[1].length - a[1].length)
    : []
}
