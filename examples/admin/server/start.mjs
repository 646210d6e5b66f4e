import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createApi } from './api.mjs'

const BASE = '/admin/'
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const folder = resolve(process.argv[2] ?? here('..'))
// An app has its own copy of loadway/. Within Loadway's repository, the one that was just built stands in.
const loadway = [join(folder, 'loadway'), here('../../../dist/browser')].find((path) => existsSync(path))

/** A path with no extension is one of the app's routes, and gets its page. */
function fileAt(path) {
  if (!extname(path)) return join(folder, 'index.html')
  const names = decodeURIComponent(path).split(/[/\\]/)
  if (names.some((name) => /^(\.|(server|node_modules)$)/i.test(name))) throw new Error(`${path} is private`)
  return names[0] === 'loadway' ? join(loadway, ...names.slice(1)) : join(folder, ...names)
}

async function sendFile({ url }, response) {
  const [path] = url.split('?')
  if (path === '/' || `${path}/` === BASE) return response.writeHead(302, { location: BASE }).end()
  try {
    if (!path.startsWith(BASE)) throw new Error(`${path} is outside the app`)
    const file = fileAt(path.slice(BASE.length))
    const body = await readFile(file)
    response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain' }).end(body)
  } catch {
    response.writeHead(404).end('Not found')
  }
}

const api = createApi()
const server = createServer(async (request, response) => {
  if (!(await api(request, response))) await sendFile(request, response)
})
server.listen(Number(process.env.PORT ?? 4175), '127.0.0.1', () => {
  console.log(`The admin app is at http://127.0.0.1:${server.address().port}${BASE}`)
})
