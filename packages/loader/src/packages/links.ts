import { Fault } from '../load-error.ts'

const loading = new WeakMap<Element, Promise<void>>()

/** Puts a `<link>` into the page unless it is there, and settles when its file has arrived. */
export function addLink(rel: 'stylesheet' | 'modulepreload', url: string): Promise<void> {
  const present = [...document.querySelectorAll('link')].find((link) => link.rel === rel && link.href === url)
  if (present) return loading.get(present) ?? Promise.resolve()

  const link = Object.assign(document.createElement('link'), { rel, href: url })
  link.dataset.loadwayPackage = ''
  link.nonce = document.querySelector<HTMLElement>('meta[property=csp-nonce]')?.nonce ?? ''
  const loaded = new Promise<void>((resolve, reject) => {
    link.addEventListener('load', () => resolve())
    link.addEventListener('error', () => {
      // A sheet is tried again by a new link. A module is by its import, which needs this one to clear the failure.
      if (rel === 'stylesheet') link.remove()
      const reason = `${url} did not load. Check the connection, and that the server has that file.`
      reject(new Fault('NETWORK_ERROR', reason))
    })
  })
  loading.set(link, loaded)
  document.head.appendChild(link)
  return loaded
}
