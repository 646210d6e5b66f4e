import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { build, dev, preview } from '../../dist/commands.js'
import { useSite, ways } from '../support/site.js'
import { smallApp } from '../support/small-app.js'
import { temporaryFolder } from '../support/temporary-folder.js'

function appWith({ head = '', folder = './', attributes = '' }) {
  const files = smallApp({ Home: '<template><h1>Home</h1></template>' })
  return {
    ...files,
    'Module/Site/manifest.js': files['Module/Site/manifest.js'].replace(
      "'/' + name",
      "'/users/{id}/' + name",
    ),
    'Asset/theme.css': 'h1 { color: rgb(1, 2, 3) }',
    'index.html': `<!doctype html><html><head>${head}<link rel="stylesheet" href="${folder}Asset/theme.css"></head>
<body><div id="app-root" data-history="path" ${attributes}></div>
<script type="module">
  import { Bootstrap } from '${folder}loadway/loadway.js'
  new Bootstrap('${folder}').boot('#app-root')
</script></body></html>`,
  }
}

const HTML = { accept: 'text/html' }

describe.each([
  ['dev', dev],
  ['preview', (options) => build(options).then(() => preview(options))],
])('%s, under path URLs', (_, serve) => {
  it.each([
    ['/', { head: '<base href="/">' }, '/'],
    ['/admin/', { head: '<base href="/admin/">' }, '/admin/'],
    ['/shop/', { folder: '/', attributes: 'data-base="/shop"' }, '/'],
  ])('falls back to the page under %s, but not for a missing file', async (base, page, folder) => {
    const root = await temporaryFolder(appWith(page))
    const server = await serve({ root, port: 0, logLevel: 'silent' })
    onTestFinished(() => server.close())
    const get = (path, headers, method) => fetch(new URL(path, server.url), { headers, method })

    expect(new URL(server.url).pathname).toBe(folder)
    for (const path of ['users/5/Home?tab=1', 'users/ann.lee', 'packages/chart.js', 'Module']) {
      expect(await (await get(base + path, HTML)).text(), path).toContain('app-root')
    }
    const statuses = [
      await get(`${base}users/5`),
      await get(`${folder}Asset/theme.css`),
      await get(`${folder}Asset/missing.png`, HTML),
      await get(`${base}users/missing.js`),
      await get(`${base}api/users`, { accept: 'application/json' }),
      await get(`${base}users/5`, HTML, 'POST'),
      await get('/shopping', HTML),
    ].map(({ status }) => status)
    expect(statuses).toEqual([200, 200, 404, 404, 404, 404, base === '/' ? 200 : 404])
  })
})

it('warns of a relative URL in a page that has no <base>', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  await build({ root: await temporaryFolder(appWith({})), logLevel: 'warn' })
  expect(warn.mock.calls.join()).toMatch(/index\.html .* "\.\/Asset\/theme\.css" .* Put <base href="\/">/)
})

describe.each(ways)('a deep link, %s', (way) => {
  describe.each([
    ['a <base> in a folder', { head: '<base href="/admin/">' }, 'admin/'],
    ['absolute URLs', { folder: '/' }, ''],
  ])('on a page with %s', (_, settings, base) => {
    const site = useSite(way, appWith(settings))

    it("finds the app's files", async () => {
      const page = await site.open(`${base}users/5/Home`)
      expect(await page.textContent('h1')).toBe('Home')
      expect(await page.$eval('h1', (node) => getComputedStyle(node).color)).toBe('rgb(1, 2, 3)')
      expect(page.errors).toEqual([])
    })
  })
})
