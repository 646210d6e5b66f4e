import { fileURLToPath } from 'node:url'
import { expect } from 'vitest'

/** An app with a route for each thing that the Kernel does. An action waits at `gate(name)` until a test opens it. */
export const kernelFixture = fileURLToPath(new URL('../browser/fixtures/kernel', import.meta.url))

/** Waits until the app has booted and no navigation is under way. */
export function settled(page) {
  return page.waitForFunction(() => window.app && !window.app.pending)
}

/** Opens a URL of the site, and waits for its first page. */
export async function openApp(site, url = '') {
  const page = await site.open(url)
  await settled(page)
  return page
}

/** Calls `app.navigate` and waits for the page. */
export function navigate(page, ...args) {
  return page.evaluate((args) => window.app.navigate(...args), args)
}

/** Calls `app.navigate`, and gives a function that waits for its end. WebKit's driver takes one command at a time. */
export async function startNavigation(page, ...args) {
  await page.evaluate((args) => void (window.started = window.app.navigate(...args)), args)
  return () => page.evaluate(() => window.started)
}

/** Waits until an action or a view has reached a gate, and lets it go on. */
export async function openGate(page, name, value) {
  await page.waitForFunction((name) => window.gates[name], name)
  await page.evaluate(
    ([name, value]) => {
      window.gates[name](value)
      delete window.gates[name]
    },
    [name, value],
  )
}

/** Waits until the app is at rest, with this heading in its pane and this hash in the address bar. */
export function expectPage(page, heading, hash) {
  const read = () => [
    document.querySelector('.view-pane h1')?.textContent,
    location.hash,
    window.app?.pending,
  ]
  return expect.poll(() => page.evaluate(read)).toEqual([heading, hash, false])
}

/** The text of the error view of this kind, once it shows. */
export function errorText(page, kind = 'error') {
  return page.textContent(`.view-pane [data-loadway-error="${kind}"]`)
}
