import { InvalidRouteError } from '@loadway/routing'
import { checkKeys } from '@loadway/routing/route'
import { sharedKeys } from '@loadway/routing/route-config'
import { environmentOf, isMapping } from './route-entry.ts'

const IMPORT_KEYS = ['resource', 'type', 'prefix', 'name_prefix', 'trailing_slash_on_root', 'exclude']

const WORDS = /^(?:[\w\s,|+-]|%[\w.-]+%)*$/

function isText(value: unknown): value is string {
  return typeof value === 'string'
}

function isTextByKey(value: unknown): boolean {
  return isMapping(value) && Object.values(value).every(isText)
}

/** Requirements with each number as a text. */
function asTexts(requirements: unknown): unknown {
  if (!isMapping(requirements)) return requirements
  const entries = Object.entries(requirements)
  return Object.fromEntries(
    entries.map(([name, rule]) => [name, typeof rule === 'number' ? `${rule}` : rule]),
  )
}

/** What a key must hold, in words, if `value` is not that. */
function unmetType(key: string, value: unknown): string | false {
  switch (key) {
    case 'path':
    case 'prefix':
    case 'host':
      return !isText(value) && !isTextByKey(value) && 'a text, or a text for each locale'
    case 'methods':
    case 'schemes':
      return ![value].flat().every((item) => isText(item) && WORDS.test(item)) && 'words such as GET or https'
    case 'exclude':
      return ![value].flat().every(isText) && 'a text or a list of texts'
    case 'requirements':
      return !isTextByKey(value) && 'a pattern, in quotes, for each name'
    case 'defaults':
    case 'options':
    case 'metadata':
    case 'deprecated':
      return !isMapping(value) && 'a mapping of keys to values'
    case 'utf8':
    case 'stateless':
    case 'trailing_slash_on_root':
      return typeof value !== 'boolean' && 'true or false'
    case 'priority':
      return typeof value !== 'number' && 'a number'
    default:
      return !isText(value) && 'a text'
  }
}

/** Checks the keys of an entry and the types of their values, and gives it without its empty keys. */
export function checkEntry(name: string, config: unknown): Record<string, unknown> {
  if (environmentOf(name)) {
    throw new InvalidRouteError(name, 'it must stand at the top of the file, and map names to routes.')
  }
  if (!isMapping(config)) throw new InvalidRouteError(name, 'it needs the key "path", "resource" or "alias".')
  if ('resource' in config && 'path' in config) {
    throw new InvalidRouteError(name, 'give "resource" or "path", not both. An import takes a "prefix".')
  }
  const ownKeys = 'resource' in config ? IMPORT_KEYS : ['path', 'resource', 'alias']
  checkKeys(name, config, 'alias' in config ? ['alias', 'deprecated'] : [...ownKeys, ...sharedKeys()])

  const given = Object.entries(config)
    .filter(([, value]) => value !== null)
    .map(([key, value]) => [key, key === 'requirements' ? asTexts(value) : value] as const)
  for (const [key, value] of given) {
    // PHP has one type for both, so it writes an empty mapping as `[]`.
    const isEmpty = Array.isArray(value) && !value.length && /^(defaults|requirements|options)$/.test(key)
    const expected = !isEmpty && unmetType(key, value)
    if (expected)
      throw new InvalidRouteError(name, `"${key}" must be ${expected}, not ${JSON.stringify(value)}.`)
  }
  return Object.fromEntries(given)
}
