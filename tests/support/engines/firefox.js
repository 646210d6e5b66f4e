import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { BidiSession } from './bidi.js'
import { makeHome, startProcess } from './browser-process.js'
import { LOOPBACK, startDeadEnd } from './dead-end.js'
import { Page } from './page.js'
import { ensureProgram } from './programs.js'
import { waitFor } from './wait-for.js'

const START_TIMEOUT = 60_000

/** The path of Firefox, which is installed if it is missing. */
export function ensure() {
  return ensureProgram(['firefox-esr', 'firefox'], ['firefox-esr'])
}

function preferences(proxyPort) {
  const values = {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
    'network.proxy.no_proxies_on': LOOPBACK.join(),
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disablePrefetch': true,
    'network.dns.native_https_query': false,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'browser.startup.page': 0,
    'browser.newtabpage.enabled': false,
  }
  return Object.entries(values).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
}

/** One of Firefox's containers: tabs with storage of their own. */
class Context {
  timeout = 20_000
  #session
  #userContext
  #viewport
  #pages = new Map()

  constructor(session, userContext, viewport = { width: 1280, height: 720 }) {
    this.#session = session
    this.#userContext = userContext
    this.#viewport = viewport
    session.on('log.entryAdded', this.#report)
  }

  setDefaultTimeout(timeout) {
    this.timeout = timeout
  }

  async newPage() {
    const options = { type: 'tab', userContext: this.#userContext }
    const { context } = await this.#session.send('browsingContext.create', options)
    await this.#session.send('browsingContext.setViewport', { context, viewport: this.#viewport })
    return this.#adopt(context)
  }

  /** The next page that the browser opens by itself; no other event is known. */
  async waitForEvent() {
    const { context } = await waitFor('a new page', this.timeout, async () => {
      const { contexts } = await this.#session.send('browsingContext.getTree', { maxDepth: 0 })
      return contexts.find((tab) => tab.userContext === this.#userContext && !this.#pages.has(tab.context))
    })
    return this.#adopt(context)
  }

  close() {
    this.#session.off('log.entryAdded', this.#report)
    return this.#session.send('browser.removeUserContext', { userContext: this.#userContext })
  }

  #adopt(context) {
    const send = (method, params) => this.#session.send(method, { context, ...params })
    const page = new Page(this, {
      async run(expression) {
        const answer = await send('script.evaluate', { expression, target: { context }, awaitPromise: true })
        if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.text)
        return answer.result.value
      },
      navigate: (url) => send('browsingContext.navigate', { url, wait: 'complete' }),
      reload: () => send('browsingContext.reload', { wait: 'complete' }),
      traverse: (delta) => send('browsingContext.traverseHistory', { delta }),
      act: (actions) => send('input.performActions', { actions }),
      screenshot: async () => (await send('browsingContext.captureScreenshot')).data,
    })
    this.#pages.set(context, page)
    return page
  }

  #report = ({ source, type, level, text }) => {
    this.#pages.get(source.context)?.report(type === 'javascript', level, text)
  }
}

/** Starts a headless Firefox, and gives the part of Playwright's `Browser` that the suites use. */
export async function launch() {
  const [home, deadEnd] = await Promise.all([makeHome(), startDeadEnd()])
  await writeFile(join(home, 'user.js'), preferences(deadEnd.port))
  const args = ['--headless', '--no-remote', '--profile', home, '--remote-debugging-port=0']
  const { stderr, stop } = startProcess(ensure(), args, home)
  let output = ''
  stderr.on('data', (text) => (output += text))
  const [url] = await waitFor('Firefox', START_TIMEOUT, async () => /ws:\/\/\S+(?=\n)/.exec(output))
  const session = await new BidiSession().connect(url, ['log.entryAdded'])
  return {
    async newContext({ viewport } = {}) {
      return new Context(session, (await session.send('browser.createUserContext')).userContext, viewport)
    },
    async close() {
      session.close()
      await Promise.all([stop(), deadEnd.close()])
    },
  }
}
