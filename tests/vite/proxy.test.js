import { once } from 'node:events'
import { get as httpGet } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { build, dev, preview } from '../../dist/commands.js'
import { listen } from '../../scripts/static-server.js'
import { useSite } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'
import { temporaryFolder } from '../support/temporary-folder.js'
import { writeFiles } from '../support/write-files.js'

const home = (title) => `<template><h1>${title}</h1><input></template>`
const files = {
  ...smallApp({ Home: home('Home') }),
  'index.html': indexPage({ head: '<base href="/">' }).replace('<div', '<div data-history="path"'),
  'main.js': "import { Bootstrap } from './loadway/loadway.js'\nnew Bootstrap('/').boot('#app-root')",
  'Asset/note.txt': 'A file of the app',
  'index.php': '<?php $secret = 1;',
  'server/settings.json': '{ "secret": 1 }',
}

const PAGES = {
  '/rendered/file': '<script type="module" src="/main.js"></script>',
  '/rendered/inline': `<script type="module">
    import { Bootstrap } from '/static/app/loadway/loadway.js'
    new Bootstrap('/static/app/').boot('#app-root')
  </script>`,
}

async function startBackend() {
  const backend = await listen(async (request, response) => {
    const { method, url, headers } = request
    if (url in PAGES) {
      response.writeHead(200, { 'content-type': 'text/html' })
      return response.end(`<!doctype html><div id="app-root" data-route="Home"></div>${PAGES[url]}`)
    }
    if (url === '/cut') return response.write('half', () => response.destroy())
    if (url === '/sign-in') {
      const cookies = ['session=1; Domain=shop.test; HttpOnly', 'XSRF-TOKEN=2']
      return response.writeHead(302, { location: `${backend.url}account?a=1`, 'set-cookie': cookies }).end()
    }
    const body = (await buffer(request)).toString('base64')
    response.end(JSON.stringify({ method, url, headers, body }))
  })
  new WebSocketServer({ server: backend.server }).on('connection', (socket, { headers }) =>
    socket.on('message', (message) => socket.send(`${message} ${headers.cookie}`)),
  )
  return backend
}

async function expectBuildToRun(page, server) {
  const scripts = []
  page.on('request', (request) => scripts.push(request.url()))
  await page.goto(`${server.url}rendered/file`)
  expect(await page.textContent('h1')).toBe('Home')
  expect(scripts.join()).toContain('/assets/main-')
}

async function expectHotUpdates(page, server, folder) {
  for (const path of Object.keys(PAGES)) {
    const connected = page.waitForEvent('console', (message) => message.text().includes('connected'))
    await page.goto(new URL(path, server.url).href)
    await connected
    await page.fill('input', 'typed')
    await writeFiles(folder, { 'Module/Site/Component/Home.vue': home(path) })
    await expect.poll(() => page.textContent('h1')).toBe(path)
    expect(await page.inputValue('input')).toBe('typed')
  }
}

describe.each([
  ['dev', dev, expectHotUpdates],
  ['preview', (options) => build(options).then(() => preview(options)), expectBuildToRun],
])('%s --proxy', (_, serve, expectPagesToWork) => {
  // It gives the app a folder and the tests a browser.
  const site = useSite('no-build', files)
  let backend, server
  const get = (path, init) => fetch(new URL(path, server.url), { redirect: 'manual', ...init })
  const received = async (path, init) => (await get(path, init)).json()

  beforeAll(async () => {
    backend = await startBackend()
    server = await serve({ root: site.folder, port: 0, proxy: backend.url, logLevel: 'silent' })
  })
  afterAll(() => Promise.all([server?.close(), backend.close()]))

  it("keeps the app's files and routes, and gives the backend all else", async () => {
    const headers = { accept: 'text/html' }
    expect(await (await get('/Asset/note.txt')).text()).toBe('A file of the app')
    for (const path of ['/', '/Home?a=1']) {
      expect(await (await get(path, { headers })).text(), path).toContain('data-history')
    }
    for (const url of ['/api/a%2Fb?c=%20', '/index.php', '/server/settings.json', '/@ann', '/Asset/', '/%']) {
      expect(await received(url, { headers })).toMatchObject({ url })
    }
    for (const method of ['POST', 'OPTIONS'])
      expect(await received('/', { method })).toMatchObject({ method })
  })

  it('keeps cookies, redirects and uploads intact', async () => {
    const { status, headers } = await get('/sign-in')
    expect([status, headers.get('location')]).toEqual([302, `${server.url}account?a=1`])
    expect(headers.getSetCookie()).toEqual(['session=1; HttpOnly', 'XSRF-TOKEN=2'])

    const { host, origin } = new URL(server.url)
    const body = Buffer.from(Uint8Array.from({ length: 300_000 }, (_, index) => index))
    const upload = await received('/upload', {
      method: 'PUT',
      body,
      headers: { cookie: 'session=1', origin },
    })
    expect(upload.headers).toMatchObject({ cookie: 'session=1', host, origin })
    expect(upload.body === body.toString('base64')).toBe(true)
  })

  it('breaks off an answer that the backend broke off', async () => {
    const [response] = await once(httpGet(`${server.url}cut`), 'response')
    await expect(buffer(response)).rejects.toThrow('aborted')
  })

  it('passes a WebSocket on', async () => {
    const socket = new WebSocket(`${server.url.replace('http', 'ws')}live`, {
      headers: { cookie: 'session=1' },
    })
    await once(socket, 'open')
    socket.send('hello')
    expect(String(await once(socket, 'message').then(([message]) => message))).toBe('hello session=1')
    socket.close()
    await once(socket, 'close')
  })

  it("runs the app on the backend's own pages", async () => {
    const page = await site.newPage()
    await expectPagesToWork(page, server, site.folder)
    expect(page.errors).toEqual([])
  })

  it('says that the backend is down, and still serves the app', async () => {
    await backend.close()
    const response = await get('/api/orders')
    expect(response.status).toBe(502)
    expect(await response.text()).toContain(`The backend at ${new URL(backend.url).origin} is down`)
    expect((await get('/')).status).toBe(200)
  })
})

it.each([
  ['localhost:8000', 'such as http://127.0.0.1:8000, not "localhost:8000"'],
  ['http://127.0.0.1:8000/api', 'Give http://127.0.0.1:8000.'],
])('refuses the proxy %s', async (proxy, message) => {
  const starting = dev({ root: await temporaryFolder(files), port: 0, proxy, logLevel: 'silent' })
  onTestFinished(async () => (await starting.catch(() => {}))?.close())
  await expect(starting).rejects.toThrow(message)
})
