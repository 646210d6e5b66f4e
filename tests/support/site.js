import { cp, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll } from 'vitest'
import { listen } from '../../scripts/static-server.js'
import { recordConsole } from './engines/console-recorder.js'
import { engine, loadEngine } from './engines/index.js'
import { writeFiles } from './write-files.js'

/** The ways of running that a suite covers. `LOADWAY_WAYS=no-build,build` narrows them. */
export const ways = process.env.LOADWAY_WAYS?.split(',') ?? ['no-build', 'dev', 'build']

let browser
afterAll(async () => (await browser)?.close())

/**
 * Serves an app for the tests of the enclosing `describe`. `app` is a folder to copy, `{ path: content }`, or a
 * list of these. `backend(request, response)` answers first, if it returns true; so does `site.intercept`, for one test.
 */
export function useSite(way, app, { backend, ...options } = {}) {
  const contexts = []
  const sockets = []
  let running
  let front

  const site = {
    folder: '',
    /** The folder that is served: in the build way, the build's output. */
    output: '',
    url: '',
    /** The URLs that the current test has requested. */
    requests: [],
    intercept: undefined,
    write: (files) => writeFiles(site.folder, files),

    /** A blank page with storage of its own. `page.errors` and `page.warnings` hold what it has logged. */
    async newPage(contextOptions) {
      browser ??= loadEngine().then(({ launch }) => launch())
      const context = await (await browser).newContext(contextOptions)
      contexts.push(context)
      context.setDefaultTimeout(20_000)
      const page = Object.assign(await context.newPage(), { errors: [], warnings: [] })
      page.on('pageerror', (error) => page.errors.push(error.message))
      page.on('console', (message) => {
        if (message.type() === 'error') page.errors.push(message.text())
        if (message.type() === 'warning') page.warnings.push(message.text())
      })
      return page
    },

    /** A new page at a URL relative to the site, such as `#/blog`. */
    async open(url = '', contextOptions) {
      const page = await site.newPage(contextOptions)
      await page.goto(site.url + url)
      return page
    },
  }

  beforeAll(async () => {
    site.folder = await mkdtemp(join(tmpdir(), 'loadway-'))
    for (const layer of [app].flat()) {
      await (typeof layer === 'string' ? cp(layer, site.folder, { recursive: true }) : site.write(layer))
    }
    running = await (await import(`./ways/${way}.js`)).start(site.folder, options)
    front = await listen(async (request, response) => {
      if (request.url === '/favicon.ico') return response.writeHead(204).end()
      if (engine === 'webkit' && (await recordConsole(request, response))) return
      site.requests.push(request.url)
      if ((await site.intercept?.(request, response)) || (await backend?.(request, response))) return
      running.listener(request, response)
    })
    // An upgraded connection is no longer the server's to close.
    front.server.on('upgrade', (request, socket) => {
      sockets.push(socket)
      running.upgrade?.(request, socket)
    })
    site.url = front.url
    site.output = running.output ?? site.folder
  })

  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()))
    site.requests.length = 0
    site.intercept = undefined
  })

  afterAll(async () => {
    for (const socket of sockets) socket.destroy()
    await front?.close()
    await running?.close()
    await rm(site.folder, { recursive: true, force: true })
  })

  return site
}
