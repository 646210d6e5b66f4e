const PATIENCE = 3000

/**
 * WebKit answers an import from a `modulepreload` that failed, even after a reload, until a `fetch` of the same URL takes
 * its place. A link does not tell whether it failed, so this fetches all but one that is `fetched` already. The sound
 * ones come from the HTTP cache.
 */
export async function clearFailedPreloads(fetched: string): Promise<void> {
  const links = globalThis.document?.querySelectorAll<HTMLLinkElement>('link[rel=modulepreload]') ?? []
  const urls = [...links].map(({ href }) => href).filter((url) => url !== fetched)
  await Promise.allSettled(urls.map((url) => fetch(url, { signal: AbortSignal.timeout(PATIENCE) })))
}
