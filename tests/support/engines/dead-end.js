import { listen } from '../../../scripts/static-server.js'

/** The hosts that a test's browser reaches directly. */
export const LOOPBACK = ['127.0.0.1', 'localhost', '.localhost']

/** A proxy that passes nothing on. A browser that is given it reaches only the hosts that bypass it. */
export async function startDeadEnd() {
  const { server, close } = await listen((request) => request.destroy())
  server.on('connect', (request, socket) => socket.destroy())
  server.unref()
  return { port: server.address().port, close }
}
