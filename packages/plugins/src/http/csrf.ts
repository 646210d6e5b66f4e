const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']

function readCookie(name: string): string | undefined {
  let value: string | undefined
  try {
    // Of two cookies with one name, the browser lists first the one whose path fits the page best.
    value = new RegExp(`(?:^|; )${name}=([^;]*)`).exec(document.cookie)?.[1]
    return value && decodeURIComponent(value)
  } catch {
    // A sandboxed frame may not read cookies, and a value may hold a bare `%`.
    return value
  }
}

/** The page's CSRF tokens, as headers for a call. Only one that may change something at the page's origin gets any. */
export function csrfHeaders(method: string, url: URL): [name: string, value: string][] {
  if (SAFE_METHODS.includes(method) || !globalThis.document || url.origin !== location.origin) return []
  const tokens: [string, string | undefined][] = [
    ['x-xsrf-token', readCookie('XSRF-TOKEN')],
    ['x-csrf-token', document.querySelector<HTMLMetaElement>('meta[name="csrf-token"]')?.content],
  ]
  return tokens.filter((pair): pair is [string, string] => Boolean(pair[1]))
}
