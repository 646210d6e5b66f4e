const RETRY_DELAYS = [0, 150, 450]
// A page that is about to reload should not show an error first. It may also stay, if the visitor says so.
const UNLOAD_TIME = 2000

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds))
}

/** Whether `import()` failed to download a module, as against a module that threw. */
export function isDownloadFailure(error: unknown): boolean {
  return /dynamically imported|module script|MIME type|preload CSS/.test(String(error))
}

/** Safari does not say. */
function urlIn(error: unknown): string | undefined {
  return /https?:[^\s?]+/.exec(String(error))?.[0]
}

/** The default export of a chunk whose import failed. A browser remembers a failure by URL, so each try has its own. */
export async function importAgain<T>(error: unknown): Promise<T | undefined> {
  const url = urlIn(error)
  for (const delay of url ? RETRY_DELAYS : []) {
    await pause(delay)
    const chunk = await import(/* @vite-ignore */ `${url}?${Date.now()}`).catch(() => {})
    if (chunk) return chunk.default
  }
  return undefined
}

/** True once for each build in a tab, which rules out a loop. */
function mayReload(build: string): boolean {
  const key = `loadway:reloaded:${build}`
  try {
    if (sessionStorage.getItem(key)) return false
    sessionStorage.setItem(key, '1')
    return true
  } catch {
    const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
    return navigation?.type === 'navigate'
  }
}

/**
 * Reloads the page if that cures a failed import: a deploy has taken the chunk away, or the browser holds on to
 * a failure from an outage that is over. During an outage a reload would only lose the page.
 */
export async function recover(
  error: unknown,
  build: string,
  destination?: () => string | false,
): Promise<void> {
  if (!isDownloadFailure(error)) return
  const response = await fetch(urlIn(error) ?? build, { cache: 'no-store' }).catch(() => {})
  if (!response || response.status >= 500 || !mayReload(build)) return
  const url = destination?.()
  if (url && url !== location.href) history.pushState(null, '', url)
  location.reload()
  await pause(UNLOAD_TIME)
}
