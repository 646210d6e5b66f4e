import { describe, expect, it } from 'vitest'
import { engine } from '../support/engines/index.js'
import { openApp } from '../support/kernel-fixture.js'
import { useSite, ways } from '../support/site.js'
import { viewsFixture } from '../support/views-fixture.js'

const NOT_FOUND = 'Page not found'

/** Paths, each with the headings of its page. */
const PAGES = [
  ['/users/1/posts/1', 'User 1', 'Posts', 'Post 1'],
  ['/users/1/posts/2?sort=new', 'User 1', 'Posts', 'Post 2'],
  ['/users/1/posts/gone', 'User 1', 'Posts', NOT_FOUND],
  ['/users/1/slow', 'User 1', 'Slow'],
  ['/users/1/profile', 'User 1', 'Note 1'],
  ['/users/1', 'User 1'],
  ['/users/2/slow', 'User 2', 'Slow'],
  ['/users/2/posts', 'User 2', 'Posts'],
  ['/list?q=a', 'List a'],
  ['/list?q=b', 'List b'],
  ['/item/1', 'Note 1'],
  ['/item/2', 'Note 2'],
  ['/people', 'People'],
  ['/people/1/edit', 'People', 'Form'],
  ['/thrown/action', 'Note'],
  ['/alive/list?q=c', 'List c'],
  ['/alive/note', 'Note'],
  ['/alive/slow', 'Slow'],
  ['/alive/post/gone', NOT_FOUND],
  ['/alive/post/1', 'Post 1'],
]

// For caches that are still filling. One small object left behind by each navigation would be more.
const HEAP_ALLOWANCE = 40_000

/** The bytes of the page's objects, functions and texts. The whole heap also holds code, which grows as it is optimised. */
async function sizeOfData(devtools) {
  const chunks = []
  const collect = ({ chunk }) => chunks.push(chunk)
  devtools.on('HeapProfiler.addHeapSnapshotChunk', collect)
  await devtools.send('HeapProfiler.takeHeapSnapshot')
  devtools.off('HeapProfiler.addHeapSnapshotChunk', collect)

  const { snapshot, nodes } = JSON.parse(chunks.join(''))
  const { node_fields: fields, node_types: types } = snapshot.meta
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')]
  let total = 0
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (/^(object|closure)$|string$/.test(types[type][nodes[at + type]])) total += nodes[at + size]
  }
  return total
}

/** Runs in the page. */
async function tour([pages, navigations]) {
  for (let step = 0; step < navigations; step++) await app.navigate(pages[step % pages.length][0])
  window.log.length = 0
}

/** Runs in the page: cuts navigations short at random points, and gives the first round that ended on a wrong page. */
async function interrupt([pages, rounds]) {
  let seed = 1
  const random = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit
  const { port1, port2 } = new MessageChannel()
  const waiting = []
  port1.onmessage = () => waiting.shift()()
  const nextTask = () => new Promise((resolve) => port2.postMessage(waiting.push(resolve)))
  async function pause() {
    for (let tasks = random(3); tasks > 0; tasks--) await nextTask()
    for (let ticks = random(60); ticks > 0; ticks--) await undefined
  }
  window.reach = pause

  for (let round = 0; round < rounds; round++) {
    const visited = Array.from({ length: 1 + random(4) }, () => pages[random(pages.length)])
    for (const [path] of visited) {
      void app.navigate(path)
      await pause()
      await pause()
    }
    await app.settled()
    const shown = [...document.querySelectorAll('h1')].map((heading) => heading.textContent.trim())
    if (String(shown) !== String(visited.at(-1).slice(1))) return { round, visited, shown }
  }
  return null
}

describe.each(ways)('nested and kept views, %s', { timeout: 300_000 }, (way) => {
  const site = useSite(way, viewsFixture)

  it('end on the last page asked for, wherever navigations cut each other short', async () => {
    const page = await openApp(site)
    await page.evaluate(tour, [PAGES, PAGES.length])
    expect(await page.evaluate(interrupt, [PAGES, 200])).toBe(null)
    expect(page.errors).toEqual([])
  })

  // The counts come from the protocol of Chromium's developer tools.
  if (engine !== 'chromium') return

  it('leave heap, nodes and listeners flat over 2,000 navigations', async () => {
    const page = await openApp(site)
    const devtools = await page.context().newCDPSession(page)
    async function measure() {
      // Transitions must end, and Vue's development build keeps events for three seconds, in case its tools open.
      await page.waitForTimeout(3500)
      await devtools.send('HeapProfiler.collectGarbage')
      const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters')
      return { nodes, listeners: jsEventListeners, heap: await sizeOfData(devtools) }
    }

    await page.evaluate(tour, [PAGES, 200])
    const before = await measure()
    await page.evaluate(tour, [PAGES, 2000])
    const after = await measure()
    expect(after.nodes).toBeLessThanOrEqual(before.nodes)
    expect(after.listeners).toBeLessThanOrEqual(before.listeners)
    expect(after.heap - before.heap).toBeLessThan(HEAP_ALLOWANCE)
    expect(page.errors).toEqual([])
  })
})
