import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { recorded } from './console-recorder.js'
import { LOOPBACK, startDeadEnd } from './dead-end.js'
import { Page } from './page.js'
import { ensureProgram } from './programs.js'
import { waitFor } from './wait-for.js'
import { startSession } from './webdriver.js'

const PACKAGES = ['webkit2gtk-driver', 'xvfb', 'xauth']

/** The path of WebKitGTK's driver, which is installed if it is missing. */
export function ensure() {
  ensureProgram(['Xvfb'], PACKAGES)
  return ensureProgram(['WebKitWebDriver'], PACKAGES)
}

function findMiniBrowser() {
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)]
  return folders.map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`).find((file) => existsSync(file))
}

/** A browser process with storage of its own. Its pages are windows, of which the driver addresses one at a time. */
class Context {
  timeout = 20_000
  #session
  #pages = new Map()
  #current
  #queue = Promise.resolve()

  async start(display, proxyPort) {
    const proxy = `127.0.0.1:${proxyPort}`
    this.#session = await startSession({
      program: ensure(),
      env: { DISPLAY: display, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
      capabilities: {
        proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: LOOPBACK },
        timeouts: { script: this.timeout, pageLoad: this.timeout },
        'webkitgtk:browserOptions': {
          binary: findMiniBrowser(),
          args: ['--automation'],
        },
      },
    })
    this.#current = await this.#session.send('window')
    recorded.on('line', this.#report)
    return this
  }

  setDefaultTimeout(timeout) {
    this.timeout = timeout
  }

  /** Sends a command to one window. */
  #send(handle, ...command) {
    const sent = this.#queue.then(async () => {
      if (handle !== this.#current) await this.#session.send('window', { handle: (this.#current = handle) })
      return this.#session.send(...command)
    })
    this.#queue = sent.catch(() => {})
    return sent
  }

  async newPage() {
    if (this.#pages.size === 0) return this.#adopt(this.#current)
    return this.#adopt((await this.#send(this.#current, 'window/new', { type: 'tab' })).handle)
  }

  /** The next page that the browser opens by itself; no other event is known. */
  waitForEvent() {
    const find = async () => {
      const handles = await this.#send(this.#current, 'window/handles')
      return handles.find((handle) => !this.#pages.has(handle))
    }
    return waitFor('a new page', this.timeout, find).then((handle) => this.#adopt(handle))
  }

  close() {
    recorded.off('line', this.#report)
    return this.#session.close()
  }

  #adopt(handle) {
    const send = (...command) => this.#send(handle, ...command)
    const page = new Page(this, {
      run: (expression) => send('execute/async', { script: `${expression}.then(arguments[0])`, args: [] }),
      navigate: (url) => send('url', { url }),
      reload: () => send('refresh', {}),
      traverse: (delta) => send(delta < 0 ? 'back' : 'forward', {}),
      act: (actions) => send('actions', { actions }),
      screenshot: () => send('screenshot'),
    })
    this.#pages.set(handle, page)
    return page
  }

  /** A line does not say which window logged it, so all hear of it. */
  #report = (...line) => {
    for (const page of this.#pages.values()) page.report(...line)
  }
}

/** Starts a display for WebKitGTK, and gives the part of Playwright's `Browser` that the suites use. */
export async function launch() {
  ensure()
  const deadEnd = await startDeadEnd()
  const options = ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1600x1200x24']
  const screen = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] })
  const display = `:${String(await once(screen.stdout, 'data')).trim()}`
  return {
    newContext: () => new Context().start(display, deadEnd.port),
    async close() {
      screen.kill()
      await deadEnd.close()
    },
  }
}
