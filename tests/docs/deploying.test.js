import { mkdirSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { describe, expect, it } from 'vitest'
import { serveFiles } from '../../scripts/static-server.js'
import { readFolder } from '../support/built.js'
import { filesOf } from '../support/doc-samples.js'
import { useSite } from '../support/site.js'
import { smallApp } from '../support/small-app.js'
import { temporaryFolder } from '../support/temporary-folder.js'

const { 'index.html': _page, ...app } = smallApp({
  Home: '<template><h1>Home</h1></template><style>h1 { color: rgb(0, 128, 0) }</style>',
})
const files = { ...app, ...filesOf('docs/guide/deploying.md') }

const POLICIES = {
  'no-build': "script-src 'self' 'unsafe-eval'; style-src 'nonce-abc'; connect-src 'self'",
  dev: "script-src 'self'; style-src 'unsafe-inline'; connect-src 'self'",
  build: "script-src 'self'; style-src 'nonce-abc'; connect-src 'self'",
}

describe.each(Object.keys(POLICIES))('the guide to deploying, %s', (way) => {
  const site = useSite(way, files)

  function tags() {
    if (way !== 'build') return '<script type="module" src="/main.js"></script>'
    const { scriptTags } = createRequire(import.meta.url)(join(site.folder, 'server/script-tags.mjs'))
    return scriptTags(site.output, '/static/')
  }

  it("a server's page runs under the policy that the guide gives", async () => {
    site.intercept = async (request, response) => {
      if (request.url.startsWith('/static/'))
        return serveFiles({ '/static/': site.output })(request, response).then(() => true)
      if (request.url !== '/shop/page') return false
      response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': POLICIES[way] })
      return response.end(`<meta property="csp-nonce" nonce="abc">${tags()}<div id="app-root"></div>`)
    }
    const page = await site.open('shop/page#/Home')
    await page.waitForSelector('h1')
    expect(await page.$eval('h1', (heading) => getComputedStyle(heading).color)).toBe('rgb(0, 128, 0)')
    expect(page.errors).toEqual([])
  })
})

it("the guide's vite.config.js builds the app, with a manifest", async () => {
  const root = await temporaryFolder({ ...files, 'package.json': '{ "type": "module" }' })
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(fileURLToPath(new URL('../..', import.meta.url)), join(root, 'node_modules/loadway'))
  await build({ root, logLevel: 'silent', configLoader: 'native' })
  const output = readFolder(join(root, 'dist'))
  expect(output[JSON.parse(output['.vite/manifest.json'])['main.js'].file]).toContain('#app-root')
})
