import { parseJson } from '@loadway/loader/json-handler'
import { entryAt, faultAt, isMapping, type RouteEntry } from './route-entry.ts'

const KEY_OR_BRACE = /("(?:\\.|[^"\\])*")(\s*:)?|[{}]/g

/** Reads a JSON route file. */
export async function parseJsonRoutes(text: string): Promise<RouteEntry[]> {
  const routes = await parseJson(text)
  if (!isMapping(routes)) throw faultAt(text, 0, 'A route file is an object of routes by name.')

  // The parsed object has lost what matters here: it puts a name such as "404" first, and hides a repeated one.
  const entries: RouteEntry[] = []
  const open: Set<string>[] = []
  for (const { 0: token, 1: quoted, 2: colon, index } of text.matchAll(KEY_OR_BRACE)) {
    if (token === '{') open.push(new Set())
    else if (token === '}') open.pop()
    else if (colon) {
      const key: string = JSON.parse(quoted!)
      const keys = open.at(-1)!
      if (open.length === 1) entries.push(entryAt(text, index, key, routes[key]))
      if (keys.has(key)) {
        throw faultAt(text, index, `Route "${entries.at(-1)!.name}": "${key}" is used twice. Keep one.`)
      }
      keys.add(key)
    }
  }
  return entries
}
