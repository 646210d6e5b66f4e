/** A URL in three parts that join up again: the query keeps its `?` and the fragment its `#`. */
export function splitUrl(url: string): [path: string, query: string, fragment: string] {
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)([^#]*)([^]*)/.exec(url)!
  return [path, query, fragment]
}

/** All that comes before the first `#`. */
export function withoutFragment(url: string): string {
  return url.split('#', 1)[0]!
}

/** The absolute URL of this page at one of the app's URLs. Being absolute, it is safe from a `<base>` tag. */
export function pageUrlOf(url: string): string {
  return withoutFragment(location.href) + url.replace(/^\//, '#/')
}
