/** The longest URL, in characters, that is matched or generated. */
export const MAX_URL_LENGTH = 65_536

const ENCODED_CHARACTER = /%[0-7][\da-f]|%[c-f][\da-f](%[89ab][\da-f]){1,3}/gi
const UNSAFE_IN_PATH = /[^\w.~/@:;,=+!*|-]/gu
const UNSAFE_IN_QUERY = /[^\w.~/?@:!;,*-]/gu

function decodeCharacter(encoded: string): string {
  try {
    return decodeURIComponent(encoded)
  } catch {
    return encoded
  }
}

function encodeCharacter(character: string): string {
  const isLeftAlone = "'()".includes(character)
  return isLeftAlone ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character)
}

/** Decodes once. A stray `%`, or bytes that are not UTF-8, stay as they are. */
export function decodePath(path: string): string {
  return path.includes('%') ? path.replace(ENCODED_CHARACTER, decodeCharacter) : path
}

/** Encodes a path so that no part of it reads as a host (`//`) or a step up (`..`). */
export function encodePath(path: string): string {
  return path
    .replace(UNSAFE_IN_PATH, encodeCharacter)
    .replace(/\/\.\.?(?=\/|$)/g, (dots) => dots.replaceAll('.', '%2E'))
    .replace(/^\/\//, '/%2F')
}

/** Encodes a key or a value of the query, or a fragment. */
export function encodeQueryPart(value: unknown): string {
  return String(value).replace(UNSAFE_IN_QUERY, encodeCharacter)
}

/** Whether a value is an array or a plain object, and so has no text of its own. */
export function isNested(value: unknown): value is object {
  if (!value || typeof value !== 'object') return false
  return Array.isArray(value) || typeof value.toString !== 'function' || `${value}` === '[object Object]'
}

/** The `key=value` pairs of one parameter, nested as PHP reads them: `tags[0]=a`. */
export function queryPairs(key: string, value: unknown): string[] {
  if (value == null) return []
  if (!isNested(value)) return [`${encodeQueryPart(key)}=${encodeQueryPart(value)}`]
  return Object.entries(value).flatMap(([inner, item]) => queryPairs(`${key}[${inner}]`, item))
}
