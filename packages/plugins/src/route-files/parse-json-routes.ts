import { parseJson } from '@loadway/loader/handlers/json-handler'
import { entryAt, environmentOf, faultAt, isMapping, type RouteEntry } from './route-entry.ts'

const KEY_OR_BRACE = /("(?:\\.|[^"\\])*")(\s*:)?|[{}]/g

/** Reads a JSON route file. */
export async function parseJsonRoutes(text: string): Promise<RouteEntry[]> {
  const routes = await parseJson(text)
  if (!isMapping(routes)) throw faultAt(text, 0, 'A route file is an object of routes by name.')

  // The parsed object has lost what matters here: it puts a name such as "404" first, and hides a repeated one.
  const entries: RouteEntry[] = []
  const open: Set<string>[] = []
  let section: { when: string; routes: Record<string, unknown> } | undefined
  for (const { 0: token, 1: quoted, 2: colon, index } of text.matchAll(KEY_OR_BRACE)) {
    if (token === '{') open.push(new Set())
    else if (token === '}') open.pop()
    else if (colon) {
      const key: string = JSON.parse(quoted!)
      const keys = open.at(-1)!
      if (open.length === 1) {
        const when = environmentOf(key)
        const value = routes[key]
        section = when && isMapping(value) ? { when, routes: value } : undefined
        if (!section) entries.push(entryAt(text, index, key, value))
      } else if (open.length === 2 && section) {
        entries.push(entryAt(text, index, key, section.routes[key], section.when))
      }
      if (keys.has(key)) {
        const name = open.length === 1 ? key : entries.at(-1)!.name
        throw faultAt(text, index, `Route "${name}": "${key}" is used twice. Keep one.`)
      }
      keys.add(key)
    }
  }
  return entries
}
