import { Fault } from '@loadway/loader'
import { entryAt, faultAt, isMapping, positionAt, type RouteEntry } from './route-entry.ts'

const KEY_OR_BRACE = /("(?:\\.|[^"\\])*")(\s*:)?|[{}]/g

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    const { message } = cause as Error
    const offset = /position (\d+)/.exec(message)?.[1]
    const position = offset ? positionAt(text, Number(offset)) : {}
    throw new Fault('INVALID_JSON', `${message}. Correct the JSON.`, { ...position, cause })
  }
}

/** Reads a JSON route file. */
export function parseJsonRoutes(text: string): RouteEntry[] {
  const routes = parse(text)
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
