import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startChromium } from './bare-chromium.js'

/** Runs in the page: notes when all the components are laid out, with their scoped styles. */
function watch(count) {
  window.shown = new Promise((resolve, reject) => {
    const nodes = document.getElementsByClassName('node')
    new MutationObserver(() => {
      if (nodes.length < count) return
      const styled = [...nodes].every(
        (node) => node.offsetHeight > 0 && getComputedStyle(node).borderLeftWidth === '3px',
      )
      if (styled) resolve(performance.now())
      else reject(new Error('The components show without their styles.'))
    }).observe(document, { childList: true, subtree: true })
    setTimeout(reject, 60_000, new Error('The components did not show.'))
  })
}

async function visit(browser, server, { components, devtools, inspect }) {
  const tab = await browser.newTab()
  for (const domain of devtools ? ['Page', 'Network', 'Runtime', 'Log'] : ['Page'])
    await tab.send(`${domain}.enable`)
  await tab.send('Emulation.setDeviceMetricsOverride', {
    width: 1280,
    height: 720,
    deviceScaleFactor: 1,
    mobile: false,
  })
  await tab.send('Page.addScriptToEvaluateOnNewDocument', { source: `(${watch})(${components})` })
  await sleep(400)
  server.log.length = 0
  await tab.send('Page.navigate', { url: `${server.url}#/m0/index` })
  let time
  // Until the navigation commits, the tab still holds the blank page.
  while (!time) time = await tab.evaluate(() => window.shown)
  // Time for caches to be written, and for late requests to be counted.
  await sleep(500)
  await tab.send('HeapProfiler.collectGarbage')
  const { usedSize: heap } = await tab.send('Runtime.getHeapUsage')
  await inspect?.(tab)
  await tab.close()
  const bytes = server.log.reduce((sum, entry) => sum + entry.bytes, 0)
  return { time, heap, bytes, requests: server.log.length }
}

/**
 * A first and a second visit, in a new browser profile on disk. `devtools` has the browser record requests and logs.
 * `inspect(tab)` runs after each visit.
 */
export async function visitTwice(server, flag, options) {
  const profile = mkdtempSync(join(tmpdir(), 'loadway-profile-'))
  const browser = startChromium(profile, [flag])
  try {
    await browser.send('Browser.getVersion')
    // A browser that has only just started is still busy with itself.
    await sleep(1200)
    return { first: await visit(browser, server, options), second: await visit(browser, server, options) }
  } finally {
    await browser.close()
    rmSync(profile, { recursive: true, force: true, maxRetries: 3 })
  }
}
