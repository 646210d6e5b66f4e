/** A URL in three parts that join up again: the query keeps its `?` and the fragment its `#`. */
export function splitUrl(url: string): [path: string, query: string, fragment: string] {
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)([^#]*)([^]*)/.exec(url)!
  return [path, query, fragment]
}

/** All that comes before the first `#`. */
export function withoutFragment(url: string): string {
  return url.split('#', 1)[0]!
}
