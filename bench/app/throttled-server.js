import { execFileSync } from 'node:child_process'
import { createHash, createPublicKey } from 'node:crypto'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { createSecureServer } from 'node:http2'
import { createServer } from 'node:https'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { mediaType } from '../../scripts/static-server.js'

const LATENCY = 40
const BYTES_PER_MS = 10_000_000 / 8 / 1000
const PACKET = 1460
// Libraries and hashed chunks may be kept, as on any deployed site. All else is revalidated by its ETag.
const LONG_LIVED = /\/(?:loadway|vendor|assets)\//

/** A throwaway certificate, and the flag that makes Chromium trust it. With a certificate error it would not cache. */
export function makeCertificate(folder) {
  const [keyFile, certFile] = [join(folder, 'key.pem'), join(folder, 'cert.pem')]
  const options = '-x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost'.split(' ')
  execFileSync('openssl', ['req', ...options, '-keyout', keyFile, '-out', certFile], { stdio: 'ignore' })
  const [key, cert] = [readFileSync(keyFile), readFileSync(certFile)]
  const spki = createHash('sha256').update(createPublicKey(key).export({ type: 'spki', format: 'der' }))
  return { key, cert, flag: `--ignore-certificate-errors-spki-list=${spki.digest('base64')}` }
}

function compressFolder(folder) {
  const files = new Map()
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!statSync(join(folder, name)).isFile()) continue
    const body = gzipSync(readFileSync(join(folder, name)))
    files.set(`/${name}`, { body, etag: `"${createHash('sha1').update(body).digest('base64url')}"` })
  }
  return files
}

/** One link, whose bandwidth the open responses take in turns. */
class Link {
  #transfers = []
  #running = false

  send(response, body) {
    this.#transfers.push({ response, body })
    if (!this.#running) void this.#pump()
  }

  async #pump() {
    this.#running = true
    let freeAt = performance.now()
    for (let transfer; (transfer = this.#transfers.shift());) {
      const packet = transfer.body.subarray(0, PACKET)
      transfer.body = transfer.body.subarray(PACKET)
      freeAt += packet.length / BYTES_PER_MS
      if (freeAt > performance.now() + 1) await sleep(freeAt - performance.now())
      if (transfer.body.length === 0) transfer.response.end(packet)
      else {
        transfer.response.write(packet)
        this.#transfers.push(transfer)
      }
    }
    this.#running = false
  }
}

/** Serves a folder over HTTP/2 or HTTP/1.1 on loopback, with gzip, ETags, 40 ms a request and 10 Mbit/s in all. */
export async function serveThrottled(folder, { key, cert }, protocol) {
  const files = compressFolder(folder)
  const link = new Link()
  const log = []
  const server = (protocol === 'HTTP/2' ? createSecureServer : createServer)(
    { key, cert, settings: { maxConcurrentStreams: 256 } },
    async (request, response) => {
      const path = decodeURIComponent(request.url.split('?')[0]).replace(/\/$/, '/index.html')
      const file = files.get(path)
      const unchanged = file && request.headers['if-none-match'] === file.etag
      log.push({ path, bytes: file && !unchanged ? file.body.length : 0 })
      await sleep(LATENCY)
      if (!file) return response.writeHead(404).end()
      const headers = {
        etag: file.etag,
        'cache-control': LONG_LIVED.test(path) ? 'max-age=86400' : 'no-cache',
      }
      if (unchanged) return response.writeHead(304, headers).end()
      response.writeHead(200, { ...headers, 'content-type': mediaType(path), 'content-encoding': 'gzip' })
      link.send(response, file.body)
    },
  )
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return { url: `https://127.0.0.1:${server.address().port}/`, log, close: () => server.close() }
}
