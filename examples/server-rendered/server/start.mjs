import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createBackend } from './backend.mjs'

const TYPES = { '.js': 'text/javascript', '.json': 'application/json', '.css': 'text/css' }

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const folder = resolve(process.argv[2] ?? here('..'))
// An app has its own copy of loadway/. Within Loadway's repository, the one that was just built stands in.
const loadway = [join(folder, 'loadway'), here('../../../dist/browser')].find((path) => existsSync(path))

async function sendFile(request, response) {
  try {
    const [, ...names] = decodeURIComponent(request.url.split('?')[0]).split(/[/\\]/)
    const isPrivate = names.some((name) => name.startsWith('.') || name.toLowerCase() === 'server')
    if (isPrivate) return response.writeHead(404).end('Not found')
    const file = names[0] === 'loadway' ? join(loadway, ...names.slice(1)) : join(folder, ...names)
    const body = await readFile(file)
    response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain' }).end(body)
  } catch {
    response.writeHead(404).end('Not found')
  }
}

const backend = createBackend(folder)
const server = createServer(async (request, response) => {
  if (!(await backend(request, response))) await sendFile(request, response)
})
server.listen(Number(process.env.PORT ?? 4174), '127.0.0.1', () => {
  console.log(`The planets are at http://127.0.0.1:${server.address().port}/`)
})
