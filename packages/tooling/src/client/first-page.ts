// A script of its own, a few hundred bytes long, which arrives before the entry. It starts the download of the
// page that the address names, so that this travels beside the entry and Vue instead of after them.

/** What the build writes into the script's element. */
export interface PageGuesses {
  /** The path of the page that shows when the address has none. */
  start: string
  /** With path URLs, what they start with. It ends in `/`. */
  base?: string
  /** The chunks of the routes that start with a text, relative to this script; the longest text first. */
  routes: [prefix: string, chunks: string[]][]
}

const element = document.querySelector<HTMLElement>('script[data-pages]')!
const { start, base, routes }: PageGuesses = JSON.parse(element.dataset.pages!)
const { pathname, hash } = location
const isBelowBase = base && pathname.startsWith(base) && pathname !== base
const path = /^#(\/[^?#]*)/.exec(hash)?.[1] ?? (isBelowBase ? pathname.slice(base.length - 1) : start)

for (const chunk of routes.find(([prefix]) => `${path}#`.startsWith(prefix))?.[1] ?? []) {
  const href = new URL(chunk, import.meta.url).href
  document.head.append(Object.assign(document.createElement('link'), { rel: 'modulepreload', href }))
}

// If the framework's own chunk has failed, `clearFailedPreloads` is not there to let a reload succeed in WebKit.
addEventListener('load', () => {
  if (document.querySelector('[data-loadway-app]')) return
  for (const { href } of document.querySelectorAll<HTMLLinkElement>('[rel=modulepreload]'))
    fetch(href).catch(() => {})
})
