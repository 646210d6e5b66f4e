import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.json': 'application/json',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
}

/** The media type that a plain static server gives a file. */
export function mediaType(file) {
  return TYPES[extname(file)] ?? 'application/octet-stream'
}

/** The file that a URL names. `folders` maps URL prefixes to folders; the first prefix that fits wins. */
export function fileOf(folders, url) {
  const path = decodeURIComponent(new URL(url, 'http://localhost').pathname)
  const prefix = Object.keys(folders).find((start) => path.startsWith(start))
  if (prefix === undefined || path.split(/[\\/]/).includes('..')) throw new Error(`No file at ${url}`)
  return join(folders[prefix], path.slice(prefix.length), path.endsWith('/') ? 'index.html' : '')
}

async function read(folders, url) {
  const file = fileOf(folders, url)
  return { file, body: await readFile(file) }
}

/**
 * A request listener that serves files as they are, and knows nothing of Loadway. `fallback` is the URL of the page
 * that a browser gets when it navigates to what is no file.
 */
export function serveFiles(folders, { fallback } = {}) {
  return async (request, response) => {
    const isNavigation = request.method === 'GET' && request.headers.accept?.includes('text/html')
    try {
      const { file, body } = await read(folders, request.url).catch((error) =>
        fallback && isNavigation ? read(folders, fallback) : Promise.reject(error),
      )
      response.writeHead(200, { 'content-type': mediaType(file) }).end(body)
    } catch {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found')
    }
  }
}

/** Listens on loopback; port 0 takes a free one. */
export async function listen(listener, port = 0) {
  const server = createServer(listener)
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve))
  return {
    server,
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  }
}
