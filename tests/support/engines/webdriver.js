import { listen } from '../../../scripts/static-server.js'
import { makeHome, startProcess } from './browser-process.js'
import { waitFor } from './wait-for.js'

const COMMAND_TIMEOUT = 30_000
// Now and then the driver misses that its browser has started, and never answers. Each try waits longer.
const START_TIMEOUTS = [4000, 6000, 10_000, 25_000]

async function freePort() {
  const { server, close } = await listen(() => {})
  const { port } = server.address()
  await close()
  return port
}

async function call(url, body, timeout = COMMAND_TIMEOUT) {
  const options = body && { method: 'POST', body: JSON.stringify(body) }
  const response = await fetch(url, { ...options, signal: AbortSignal.timeout(timeout) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`)
  return value
}

/** Starts a driver that speaks classic WebDriver, and its one session. */
export async function startSession(options, [timeout, ...laterTimeouts] = START_TIMEOUTS) {
  const { program, env, capabilities } = options
  const [port, home] = await Promise.all([freePort(), makeHome()])
  const { stop } = startProcess(program, [`--port=${port}`, '--host=127.0.0.1'], home, env)
  const origin = `http://127.0.0.1:${port}`
  try {
    await waitFor(program, timeout, () => call(`${origin}/status`))
    const { sessionId } = await call(
      `${origin}/session`,
      { capabilities: { alwaysMatch: capabilities } },
      timeout,
    )
    return { send: (path, body) => call(`${origin}/session/${sessionId}/${path}`, body), close: stop }
  } catch (error) {
    await stop()
    if (laterTimeouts.length === 0) throw error
    return startSession(options, laterTimeouts)
  }
}
