import { EventEmitter } from 'node:events'
import { json } from 'node:stream/consumers'

const PATH = '/console-recorder'

/** Emits `line`, with `isThrown`, the level and the text, for what recorded pages log and throw. */
export const recorded = new EventEmitter().setMaxListeners(0)

/** Runs in the page. Its requests are synchronous, so that a line has arrived before the page goes on. */
function record(path) {
  function send(...line) {
    const request = new XMLHttpRequest()
    request.open('POST', location.origin + path, false)
    try {
      request.send(JSON.stringify(line))
    } catch {
      // A page that is being left may send nothing.
    }
  }
  for (const level of ['warn', 'error']) console[level] = (...parts) => send(false, level, parts.join(' '))
  addEventListener('error', ({ message }) => send(true, 'error', message))
  addEventListener('unhandledrejection', ({ reason }) => send(true, 'error', String(reason)))
}

function addScript(response) {
  const { writeHead, end } = response
  const chunks = []
  response.writeHead = (status, headers = {}) => {
    response.statusCode = status
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)
    return response
  }
  response.write = (chunk) => chunks.push(Buffer.from(chunk)) > 0
  response.end = (chunk = '') => {
    const text = Buffer.concat([...chunks, Buffer.from(chunk)]).toString('latin1')
    const page = text.replace(/^\s*<!doctype html>/i, `$&<script src="${PATH}"></script>`)
    response.removeHeader('content-length')
    response.writeHead = writeHead
    return end.call(response, page, 'latin1')
  }
}

/**
 * WebKit's driver tells nothing of the console, so its pages get a script that reports to their own server.
 * Gives true when it has answered the request.
 */
export async function recordConsole(request, response) {
  if (request.headers['sec-fetch-dest'] === 'document') addScript(response)
  if (request.url !== PATH) return false
  if (request.method === 'POST') recorded.emit('line', ...(await json(request)))
  response.writeHead(200, { 'content-type': 'text/javascript' }).end(`(${record})('${PATH}')`)
  return true
}
