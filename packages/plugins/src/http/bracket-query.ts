function pairsOf(name: string, value: unknown, isCompat: boolean): [string, string][] {
  if (value === null) return []
  // To PHP the text "false" is true.
  if (typeof value === 'boolean' && !isCompat) return [[name, value ? '1' : '0']]
  if (typeof value !== 'object') return [[name, String(value)]]
  return Object.entries(value).flatMap(([key, item]) => {
    // Without an index, the fields of one object would be read as so many items.
    const isUnnumbered = isCompat && Array.isArray(value) && typeof item !== 'object'
    return pairsOf(`${name}[${isUnnumbered ? '' : key}]`, item, isCompat)
  })
}

/**
 * Writes parsed JSON as PHP's `http_build_query` does: `tags[0]=a&all=1`. With `isCompat`, it writes what the
 * servers of ElentraJS apps expect: `tags[]=a&all=true`.
 */
export function bracketQuery(data: object, isCompat = false): string {
  const pairs = Object.entries(data).flatMap(([name, value]) => pairsOf(name, value, isCompat))
  return String(new URLSearchParams(pairs))
}
