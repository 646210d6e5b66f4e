/** Whether a URL in CSS starts at the file that holds it. */
export function isRelativeUrl(url: string): boolean {
  return !/^(?:$|[/#?]|[a-z][\w+.-]*:)/i.test(url)
}

/** A relative URL as a request and its `?query#hash`. `via` is the request of the included file that holds it. */
export function urlToRequest(url: string, via = './'): [request: string, suffix: string] {
  const end = url.search(/[?#]|$/)
  const folder = via.slice(0, via.lastIndexOf('/') + 1)
  return [folder + decodePath(url.slice(0, end).replace(/^\.\//, '')), url.slice(end)]
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    // A lone percent sign is part of the name.
    return path
  }
}
