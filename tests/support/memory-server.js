/**
 * A `fetch` over `{ path: content }`, served under /app/. Content may be text, bytes, or a function that gives a
 * Response. `requests` lists the paths that were asked for.
 */
export function memoryServer(files) {
  const requests = []
  async function fetch(url, init) {
    const { pathname, search } = new URL(url, 'http://localhost')
    const path = decodeURIComponent(pathname).replace(/^\/app\//, '')
    requests.push(path + search)
    const content = files[path]
    if (typeof content === 'function') return content(init, search)
    return content === undefined ? new Response('', { status: 404 }) : new Response(content)
  }
  return { fetch, requests }
}

/** The rejection of a promise that must fail. */
export function failureOf(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, but got ${String(value)}`)),
    (error) => error,
  )
}
