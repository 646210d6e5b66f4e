import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { ensureChromium } from '../../tests/support/chromium.js'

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

async function visit(context, server, inspect) {
  const page = await context.newPage()
  await sleep(300)
  server.log.length = 0
  await page.goto(`${server.url}#/m0/index`, { waitUntil: 'commit' })
  const time = await page.evaluate(() => window.shown)
  // Time for caches to be written, and for late requests to be counted.
  await sleep(500)
  const session = await context.newCDPSession(page)
  await session.send('HeapProfiler.collectGarbage')
  const { usedSize: heap } = await session.send('Runtime.getHeapUsage')
  await inspect?.(page)
  await page.close()
  const bytes = server.log.reduce((sum, entry) => sum + entry.bytes, 0)
  return { time, heap, bytes, requests: server.log.length }
}

/** A first and a second visit, in a new browser profile on disk. `inspect(page)` runs after each. */
export async function visitTwice(server, components, flag, inspect) {
  const profile = mkdtempSync(join(tmpdir(), 'loadway-profile-'))
  const options = { executablePath: ensureChromium(), args: [flag, '--disable-gpu', '--disable-quic'] }
  const context = await chromium.launchPersistentContext(profile, options)
  try {
    await context.addInitScript(watch, components)
    // A browser that has only just started is still busy with itself.
    await sleep(1000)
    return { first: await visit(context, server, inspect), second: await visit(context, server, inspect) }
  } finally {
    await context.close()
    rmSync(profile, { recursive: true, force: true })
  }
}
