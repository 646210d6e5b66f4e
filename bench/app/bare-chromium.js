import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { ensureChromium } from '../../tests/support/chromium.js'

// A browser that does nothing on its own account, and reaches only this machine.
const FLAGS = [
  '--headless',
  '--no-sandbox',
  '--no-first-run',
  '--password-store=basic',
  '--disable-gpu',
  '--disable-quic',
  '--disable-dev-shm-usage',
  '--disable-extensions',
  '--disable-component-extensions-with-background-pages',
  '--disable-component-update',
  '--disable-background-networking',
  '--disable-field-trial-config',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--remote-debugging-pipe',
]

/**
 * Chromium, driven by single DevTools commands. Playwright follows every request, on the thread of the benchmark's
 * server, and so makes each dearer than it is for a visitor.
 */
export function startChromium(profile, flags) {
  const child = spawn(ensureChromium(), [...FLAGS, ...flags, `--user-data-dir=${profile}`, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  })
  const exited = once(child, 'exit')
  const [, , , input, output] = child.stdio
  const waiting = new Map()
  let unread = ''
  output.setEncoding('utf8').on('data', (text) => {
    const messages = (unread + text).split('\0')
    unread = messages.pop()
    for (const message of messages.map((json) => JSON.parse(json))) waiting.get(message.id)?.(message)
  })

  async function send(method, params = {}, sessionId = undefined) {
    const id = waiting.size + 1
    const answered = new Promise((resolve) => waiting.set(id, resolve))
    input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`)
    const gone = exited.then(() => ({ error: { message: 'Chromium has exited.' } }))
    const { result, error } = await Promise.race([answered, gone])
    if (error) throw new Error(`${method}: ${error.message}`)
    return result
  }

  async function newTab() {
    const { targetId } = await send('Target.createTarget', { url: 'about:blank' })
    const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true })
    return {
      send: (method, params) => send(method, params, sessionId),
      async evaluate(run) {
        const call = { expression: `(${run})()`, awaitPromise: true, returnByValue: true }
        const { result, exceptionDetails } = await send('Runtime.evaluate', call, sessionId)
        if (exceptionDetails) throw new Error(result.description)
        return result.value
      },
      close: () => send('Target.closeTarget', { targetId }),
    }
  }

  async function close() {
    await send('Browser.close').catch(() => child.kill())
    await exited
  }

  return { send, newTab, close }
}
