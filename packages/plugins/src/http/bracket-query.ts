function pairsOf(name: string, value: unknown): [string, string][] {
  if (value === null) return []
  // To PHP the text "false" is true.
  if (typeof value === 'boolean') return [[name, value ? '1' : '0']]
  if (typeof value !== 'object') return [[name, String(value)]]
  return Object.entries(value).flatMap(([key, item]) => pairsOf(`${name}[${key}]`, item))
}

/** Writes parsed JSON as PHP's `http_build_query` does: `filter[tags][0]=a`. */
export function bracketQuery(data: object): string {
  return String(new URLSearchParams(Object.entries(data).flatMap(([name, value]) => pairsOf(name, value))))
}
