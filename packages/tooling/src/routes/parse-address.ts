/** A URL as the router sees it. */
export interface Address {
  /** Path and query. */
  url: string
  host?: string
  scheme?: string
}

/** Reads `/blog`, `blog`, `#/blog` or all of an address bar. What follows `#/` is the route, if there is one. */
export function parseAddress(text: string): Address {
  const [origin = '', scheme, host] = /^([a-z][a-z\d+.-]*):\/\/(?:[^/?#]*@)?([^/?#]*)/i.exec(text) ?? []
  const rest = text.slice(origin.length)
  const route = /^[^#]*#(\/.*)$/s.exec(rest)?.[1] ?? rest.replace(/^#/, '')
  return { url: route.startsWith('/') ? route : `/${route}`, host, scheme }
}
