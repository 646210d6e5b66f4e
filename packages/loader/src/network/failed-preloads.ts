/**
 * WebKit answers an import from a `modulepreload` that failed, even after a reload, until a `fetch` of the same URL takes
 * its place. A link does not tell whether it failed, so this fetches them all. The others come from the HTTP cache.
 */
export async function clearFailedPreloads(): Promise<void> {
  const links = globalThis.document?.querySelectorAll<HTMLLinkElement>('link[rel=modulepreload]') ?? []
  await Promise.allSettled([...links].map(({ href }) => fetch(href, { signal: AbortSignal.timeout(3000) })))
}
