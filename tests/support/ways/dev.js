import { request as send } from 'node:http'
import { connect } from 'node:net'
import { dev } from '../../../dist/commands.js'

/** `loadway dev`, behind the site's own server, so that a backend can answer first. */
export async function start(folder) {
  const server = await dev({ root: folder, port: 0, logLevel: 'silent' })
  const { hostname: host, port } = new URL(server.url)

  function listener(request, response) {
    const { method, url: path, headers } = request
    const forwarded = send({ host, port, method, path, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    )
    request.pipe(forwarded.on('error', () => response.destroy()))
  }

  function upgrade({ url, headers }, socket) {
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`)
    const target = connect(port, host).on('error', () => socket.destroy())
    target.write(`GET ${url} HTTP/1.1\r\n${lines.join('')}\r\n`)
    socket.on('error', () => target.destroy())
    socket.pipe(target).pipe(socket)
  }

  return { listener, upgrade, close: server.close }
}
