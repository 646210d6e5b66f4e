import { queryPairs } from '@loadway/routing/url-encoding'
import { splitUrl } from '../navigation/url-parts.ts'

/** What `useQuery` can keep in a URL. */
export type QueryValue = string | number | boolean | string[] | null | undefined

/** Whether a key is the name, or that of an item of its list: `tags[]` or `tags[0]`. */
function isKeyOf(name: string, key: string): boolean {
  return key.startsWith(name) && /^(\[\d*\])?$/.test(key.slice(name.length))
}

/** All the texts that a URL's query has for a name. */
export function textsIn(url: string, name: string): string[] {
  const pairs = [...new URLSearchParams(splitUrl(url)[1])]
  return pairs.filter(([key]) => isKeyOf(name, key)).map(([, text]) => text)
}

/** The value that texts stand for, of the kind that `fallback` is; `undefined` if they stand for none. */
export function readValue(texts: string[], fallback: QueryValue): QueryValue {
  const text = texts.at(-1)
  if (text === undefined) return undefined
  if (Array.isArray(fallback)) return texts.length === 1 && text === '' ? [] : texts
  if (typeof fallback === 'number')
    return /^-?(\d+\.?|\d*\.\d+)(e[-+]?\d{1,2})?$/.test(text) ? Number(text) : undefined
  if (typeof fallback !== 'boolean') return text
  return /^(true|1|on)$/.test(text) || (/^(false|0)$/.test(text) ? false : undefined)
}

function pairsOf(name: string, value: QueryValue): string[] {
  // An empty list must be told from a default that has items.
  return queryPairs(name, Array.isArray(value) && value.length === 0 ? '' : value)
}

/** A URL with one value of its query set, or left out if it is `fallback`. All else stays as it was written. */
export function withValue(url: string, name: string, value: QueryValue, fallback: QueryValue): string {
  const [path, query, fragment] = splitUrl(url)
  const written = pairsOf(name, value)
  const isDefault = String(written) === String(pairsOf(name, fallback ?? ''))
  const pairs = query.slice(1).split('&').filter(Boolean)
  const isOwn = (pair: string): boolean => textsIn(`?${pair}`, name).length > 0
  const place = pairs.findIndex(isOwn)
  const all = pairs.filter((pair) => !isOwn(pair))
  if (!isDefault) all.splice(place < 0 ? all.length : place, 0, ...written)
  return path + (all.length > 0 ? `?${all.join('&')}` : '') + fragment
}
