import { type IncomingMessage, ServerResponse } from 'node:http'
import { isIP } from 'node:net'
import type { ProxyOptions } from 'vite'
import { isForFile, type Site } from './site.ts'

/** The origin that `--proxy` names. */
export function parseBackend(given: string): URL {
  const url = URL.canParse(given) ? new URL(given) : undefined
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new Error(`--proxy takes the URL of a backend, such as http://127.0.0.1:8000, not "${given}".`)
  }
  if (url.href !== `${url.origin}/`) {
    throw new Error(
      `--proxy takes only an origin, since each request keeps its own path. Give ${url.origin}.`,
    )
  }
  return url
}

/**
 * A server on this machine is shown the address that the browser used, so the URLs that it writes lead back here.
 * One with a name of its own may share its port with other sites, and must be asked by that name.
 */
function needsOwnName({ hostname, protocol }: URL): boolean {
  return protocol === 'https:' || !(hostname === 'localhost' || isIP(hostname.replace(/^\[|\]$/g, '')))
}

function moveOrigin(url: string, from: string, to: string): string {
  return url.startsWith(from) && /^($|[/?#])/.test(url.slice(from.length)) ? to + url.slice(from.length) : url
}

/** CSRF checks compare these with the host. What another site sent stays as it is, and so still fails them. */
function disguiseOrigin({ headers }: IncomingMessage, backend: URL): void {
  for (const name of ['origin', 'referer'] as const) {
    const value = headers[name]
    if (value) headers[name] = moveOrigin(value, `http://${headers.host}`, backend.origin)
  }
}

function explainFailure(backend: URL, error: NodeJS.ErrnoException): string {
  const reason = error.code ?? error.message
  return `The backend at ${backend.origin} is down, or cannot be reached (${reason}). Start it, or correct --proxy.`
}

const isHotUpdateSocket = ({ headers }: IncomingMessage): boolean =>
  /^vite-(hmr|ping)$/.test(headers['sec-websocket-protocol'] ?? '')

/** Vite's proxy, set to send a backend all that is not for a file of the site. `log` is told of each failure. */
export function backendProxy(site: Site, backend: URL, log: (message: string) => void): ProxyOptions {
  const changeOrigin = needsOwnName(backend)
  return {
    target: backend.origin,
    changeOrigin,
    ws: true,
    cookieDomainRewrite: '',

    bypass(request, response) {
      const isOurs = response ? isForFile(site, request) : !site.isBuild && isHotUpdateSocket(request)
      if (isOurs) return request.url
      if (changeOrigin) disguiseOrigin(request, backend)
      return undefined
    },

    configure(proxy) {
      proxy.on('proxyRes', (answer, request, response) => {
        const { headers } = answer
        headers.location &&= moveOrigin(headers.location, backend.origin, `http://${request.headers.host}`)
        // The browser would wait for ever for the rest of an answer that broke off.
        answer.on('error', () => response.destroy())
      })
      proxy.on('error', (error, request, response) => {
        const message = explainFailure(backend, error)
        log(`${request.method} ${request.url}: ${message}`)
        if (response instanceof ServerResponse && !response.headersSent) {
          response.writeHead(502, { 'content-type': 'text/plain; charset=utf-8' }).end(message)
        }
      })
    },
  }
}
