import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startChromium } from './bare-chromium.js'

const HOVER = 100

/** Runs in the page: notes when all the components of each page are laid out, with their scoped styles. */
function watch(firstCount) {
  const shown = (className, count) =>
    new Promise((resolve, reject) => {
      const nodes = document.getElementsByClassName(className)
      const observer = new MutationObserver(() => {
        if (nodes.length < count) return
        observer.disconnect()
        const styled = [...nodes].every(
          (node) => node.offsetHeight > 0 && getComputedStyle(node).borderLeftWidth === '3px',
        )
        if (styled) resolve(performance.now())
        else reject(new Error('The components show without their styles.'))
      })
      observer.observe(document, { childList: true, subtree: true })
      setTimeout(reject, 60_000, new Error('The components did not show.'))
    })
  window.shown = shown('m0', firstCount)
  window.clickToShown = new Promise((resolve) =>
    addEventListener(
      'click',
      ({ timeStamp }) => resolve(shown('m1', 40).then((time) => time - timeStamp)),
      true,
    ),
  )
}

/** Rests the pointer on the link to the second page, clicks it, and gives the time from the click until it shows. */
async function clickToSecondPage(tab) {
  const point = await tab.evaluate(() => {
    const { x, y } = document.querySelectorAll('nav a')[1].getBoundingClientRect()
    return { x: x + 4, y: y + 4 }
  })
  await tab.send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...point })
  await sleep(HOVER)
  for (const type of ['mousePressed', 'mouseReleased'])
    await tab.send('Input.dispatchMouseEvent', { type, button: 'left', clickCount: 1, ...point })
  return tab.evaluate(() => window.clickToShown)
}

async function visit(browser, server, { components, inspect, clicks }) {
  const tab = await browser.newTab()
  await tab.send('Page.enable')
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
  const bytes = server.log.reduce((sum, entry) => sum + entry.bytes, 0)
  const requests = server.log.length
  const click = clicks ? await clickToSecondPage(tab) : undefined
  await inspect?.(tab)
  await tab.close()
  return { time, heap, bytes, requests, click }
}

/**
 * A first and a second visit, in a new browser profile on disk. The second goes on to a page that is new to the browser.
 * `inspect(tab)` runs after each visit.
 */
export async function visitTwice(server, flag, options) {
  const profile = mkdtempSync(join(tmpdir(), 'loadway-profile-'))
  const browser = startChromium(profile, [flag])
  try {
    await browser.send('Browser.getVersion')
    // A browser that has only just started is still busy with itself.
    await sleep(1200)
    const first = await visit(browser, server, options)
    return { first, second: await visit(browser, server, { ...options, clicks: true }) }
  } finally {
    await browser.close()
    rmSync(profile, { recursive: true, force: true, maxRetries: 3 })
  }
}
