import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { useSite } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'

const folder = new URL('../../dist/browser/', import.meta.url)
const DEEP = 'Module/Site/Model/deep.json'
const HOME = 'Module/Site/Component/Home.vue'
const Home = `<template><h1>{{ text }}</h1></template>
<script>export default { data: () => ({ text: use('../Model/Text') }) }</script>
<style scoped>h1 { color: red }</style>`
const Setup = `<template><h1>{{ text }}</h1></template><script setup lang="ts">const text: string = use('../Model/Text')</script>`
const model = { 'Module/Site/Model/Text.js': `module.exports = use('./deep.json')`, [DEEP]: '"one"' }

const heading = (page) => page.locator('h1').innerText()
const errorText = (page) => page.locator('[data-loadway-error]').innerText()
const lazyChunks = ({ requests }) => requests.filter((url) => /^\/loadway\/(?!loadway\.js|vue\.js)/.test(url))
const appFiles = ({ requests }) => requests.filter((url) => !url.startsWith('/loadway/'))

/** Applies a function to every row of the cache, and gives their number. */
function editRows(page, edit = (row) => row) {
  return page.evaluate(`new Promise((resolve) => {
    indexedDB.open('loadway').onsuccess = ({ target: { result: database } }) => {
      const store = database.transaction('files', 'readwrite').objectStore('files')
      store.getAll().onsuccess = ({ target: { result: rows } }) => {
        for (const row of rows) store.put((${edit})(row))
        store.transaction.oncomplete = () => resolve(rows.length, database.close())
      }
    }
  })`)
}

async function openAndStore(site, url, rows) {
  await site.write(model)
  const page = await site.open(url)
  expect(await heading(page)).toBe('one')
  await expect.poll(() => editRows(page)).toBe(rows)
  site.requests.length = 0
  return page
}

describe("cache: 'revalidate'", () => {
  const site = useSite('no-build', { ...smallApp({ Home, Setup }), ...model })

  test.each(['Home', 'Setup'])(
    'a second visit to %s fetches no compiler, and shows an edit to a deep dependency',
    async (name) => {
      const page = await openAndStore(site, `#/${name}`, 6)
      await site.write({ [DEEP]: '"two"' })
      await page.reload()
      expect(await heading(page)).toBe('two')
      expect(lazyChunks(site)).toEqual([])
    },
  )

  test('a second visit asks for the remembered graph in one wave', async () => {
    const page = await openAndStore(site, '#/Home', 6)
    site.intercept = ({ url }) => url === '/environment.js'
    await page.reload({ waitUntil: 'commit' })
    await expect.poll(() => site.requests).toContain(`/${DEEP}`)
  })

  test("a second visit at another address asks for a page's remembered graph with its controller", async () => {
    const page = await openAndStore(site, '#/Home', 6)
    await page.goto('about:blank')
    site.intercept = ({ url }) => url.endsWith('HomeController.js')
    await page.goto(`${site.url}#/Home?other`, { waitUntil: 'commit' })
    await expect.poll(() => site.requests).toContain(`/${DEEP}`)
  })

  test('a second visit to another page fetches nothing of the first', async () => {
    const page = await openAndStore(site, '#/Home', 6)
    await page.goto('about:blank')
    await page.goto(`${site.url}#/Setup`)
    expect(await heading(page)).toBe('one')
    expect(site.requests).not.toContain(`/${HOME}`)
  })

  test('a remembered file that the page no longer needs does not run', async () => {
    await site.write({ ...model, 'Module/Site/Model/Text.js': `window.ran = true; module.exports = 'one'` })
    const page = await site.open('#/Home')
    await expect.poll(() => editRows(page)).toBe(6)
    await site.write({ [HOME]: '<template><h1>two</h1></template>' })
    await page.reload()
    expect([await heading(page), await page.evaluate(() => window.ran)]).toEqual(['two', undefined])
    await site.write({ [HOME]: Home })
  })

  test('an edited script is compiled again', async () => {
    const page = await openAndStore(site, '#/Home', 6)
    await site.write({ 'Module/Site/Model/Text.js': `module.exports = 'edited'` })
    await page.reload()
    expect(await heading(page)).toBe('edited')
  })

  test.each([
    ['corrupt', (row) => ({ ...row, json: row.json.replaceAll('text', 'txet') })],
    ['of another shape', (row) => ({ key: row.key, json: 7 })],
    ['from another release', (row) => ({ ...row, seal: `0${row.seal}` })],
  ])('storage that is %s is passed over', async (_, edit) => {
    const page = await openAndStore(site, '#/Home', 6)
    await editRows(page, edit)
    await page.reload()
    expect(await heading(page)).toBe('one')
    expect(lazyChunks(site)).not.toEqual([])
  })

  test.each([
    [
      'blocked',
      `Object.defineProperty(window, 'indexedDB', { get() { throw new DOMException('', 'SecurityError') } })`,
    ],
    ['full', `IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError') }`],
    ['silent', 'indexedDB.open = () => ({})'],
  ])('the app works when storage is %s', async (_, script) => {
    await site.write(model)
    const page = await site.newPage()
    await page.addInitScript(script)
    await page.goto(`${site.url}#/Home`)
    expect([await heading(page), page.errors]).toEqual(['one', []])
  })
})

describe("cache: 'version'", () => {
  const files = smallApp({ Home }, { cache: 'version', version: '1' })
  const site = useSite('no-build', files)

  test('a returning visitor requests only the page and environment.js, until that changes', async () => {
    const page = await openAndStore(site, '#/Home', 7)
    await site.write({ [DEEP]: '"two"' })
    await page.reload()
    expect(await heading(page)).toBe('one')
    expect(appFiles(site)).toEqual(['/', '/environment.js'])

    await site.write({ 'environment.js': files['environment.js'].replace('"1"', '"2"') })
    await page.reload()
    expect(await heading(page)).toBe('two')
  })

  test('a file that failed is not kept', async () => {
    await site.write({ ...model, [DEEP]: '{' })
    const page = await site.open('#/Home')
    expect(await errorText(page)).toContain('INVALID_JSON')
    await site.write(model)
    await page.evaluate(() => window.app.reload())
    expect(await heading(page)).toBe('one')
  })
})

describe('a first visit', () => {
  const Plain = '<template><h1>one</h1></template><style scoped>h1 { color: red }</style>'
  const site = useSite('no-build', smallApp({ Plain }))

  test("takes three of Loadway's files, within their budget", async () => {
    expect(await heading(await site.open('#/Plain'))).toBe('one')
    const names = site.requests.flatMap((url) => url.split('/loadway/')[1] ?? [])
    const sizes = names.map((name) => gzipSync(readFileSync(new URL(name, folder))).length)
    expect(sizes).toHaveLength(3)
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(139_500)
  })
})

describe('failures', () => {
  const site = useSite('no-build', {
    ...smallApp({ Home }),
    ...model,
    'auth.html': indexPage({
      options: `{ fetch: (url, init) => fetch(url, { ...init, headers: { authorization: 'Bearer t' } }) }`,
    }),
    'busted.html': indexPage().replace('loadway.js', 'loadway.js?v=2'),
    'Broken.vue': '<template></template>\n<template></template>',
    'csp.html': indexPage({
      head: `<meta http-equiv="content-security-policy" content="script-src 'self' 'unsafe-inline'">`,
    }),
    'a b.ts': `${'type A = 1\n'.repeat(11)}export default (): never => { throw new Error('here') }`,
  })

  test('503, then 200, then app.reload() shows the page', async () => {
    site.intercept = ({ url }, response) => url === `/${DEEP}` && response.writeHead(503).end()
    const page = await site.open('#/Home')
    expect(await errorText(page)).toMatch(/503[^]*Home\.vue -> Module\/Site\/Model\/Text\.js -> /)
    site.intercept = undefined
    await page.evaluate(() => window.app.reload())
    expect(await heading(page)).toBe('one')
  })

  test('a compiler that did not download is asked for again', async () => {
    site.intercept = ({ url }, response) => /^\/loadway\/.*compile/.test(url) && response.writeHead(503).end()
    const page = await site.open('#/Home')
    expect(await errorText(page)).toContain('NETWORK_ERROR')
    site.intercept = undefined
    await page.evaluate(() => window.app.reload())
    expect(await heading(page)).toBe('one')
  })

  test('the fetch option adds auth headers', async () => {
    site.intercept = ({ url, headers }, response) =>
      url === `/${HOME}` && !headers.authorization && response.writeHead(401).end()
    expect(await errorText(await site.open('#/Home'))).toContain('UNAUTHORIZED')
    expect(await heading(await site.open('auth.html#/Home'))).toBe('one')
  })

  test('a page that asks for loadway.js?v=2 runs one copy of it, whose errors keep their code and line', async () => {
    const page = await site.open('busted.html#/Home')
    await heading(page)
    const failure = await page.evaluate(() =>
      window.app.loader.load('Broken.vue').catch(({ code, line }) => [code, line]),
    )
    expect(failure).toEqual(['SYNTAX_ERROR', 2])
    const copies = await page.evaluate(
      () => performance.getEntriesByType('resource').filter(({ name }) => name.includes('loadway.js')).length,
    )
    expect(copies).toBe(1)
  })

  test('a policy that forbids eval points to the build', async () => {
    expect(await errorText(await site.open('csp.html#/Home'))).toMatch(/EVAL_BLOCKED.*loadway build/)
  })

  test('DevTools lists a file under its URL, and a throw points to its line', async () => {
    const page = await site.open('#/Home')
    await heading(page)
    const stack = await page.evaluate(async () =>
      Promise.resolve()
        .then(await window.app.loader.load('a b.ts'))
        .catch((error) => error.stack),
    )
    expect(stack).toContain(`${site.url}a%20b.ts:12:`)

    const session = await page.context().newCDPSession(page)
    const urls = []
    session.on('Debugger.scriptParsed', ({ url }) => urls.push(url))
    await session.send('Debugger.enable')
    expect(urls).toEqual(expect.arrayContaining([site.url + HOME, `${site.url}a%20b.ts`]))
  })
})

describe('the browser folder', () => {
  const site = useSite('no-build', { 'index.html': '' })

  test('is ASCII only', () => {
    const wide = readdirSync(folder).filter((name) =>
      readFileSync(new URL(name, folder)).some((byte) => byte > 127),
    )
    expect(wide).toEqual([])
  })

  test('has every export of Vue, and refuses to hydrate', async () => {
    const page = await site.open()
    const names = await page.evaluate(`import('./loadway/vue.js').then(Object.keys)`)
    expect(names).toEqual(expect.arrayContaining(Object.keys(createRequire(import.meta.url)('vue'))))
    await expect(
      page.evaluate(`import('./loadway/vue.js').then((vue) => vue.createSSRApp({}))`),
    ).rejects.toThrow('loadway build')
  })

  test.each([
    ['loadway.js', 56_500],
    ['vue.js', 43_200],
  ])('%s is at most %d bytes gzipped', (name, budget) => {
    expect(gzipSync(readFileSync(new URL(name, folder))).length).toBeLessThanOrEqual(budget)
  })

  test('exports what the package does, and does nothing on import', async () => {
    const page = await site.open()
    const names = await page.evaluate(`import('./loadway/loadway.js').then(Object.keys)`)
    expect(names).toEqual(Object.keys(await import('../../dist/index.js')).sort())
    expect(site.requests).toEqual(['/', '/loadway/loadway.js'])
  })
})
