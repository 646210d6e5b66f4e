import { bracketQuery } from './bracket-query.ts'
import { csrfHeaders } from './csrf.ts'
import { latestToken } from './shared-tokens.ts'

/** A call of `RestClient.api`, with the client's settings as they were at that moment. */
export interface Call {
  basePath?: string
  token?: string | null
  defaultHeaders: Record<string, string | null | undefined>
  isCompat?: boolean
  method: string
  path: string
  args: unknown
  /** `args` as JSON. */
  json: string | undefined
  headers?: HeadersInit
  signal?: AbortSignal
}

/** A call as `fetch` takes it. */
export interface EncodedCall {
  url: URL
  init: RequestInit & { method: string }
  /** The only origin that may see the token, or renew it. */
  home: string | undefined
}

const METHODS_WITH_QUERY = ['GET', 'DELETE', 'HEAD']

function resolve(address: string): URL | undefined {
  try {
    const base = globalThis.document && new URL(document.baseURI)
    // A page may be opened as `https://name:password@host/`, and `fetch` refuses such a URL.
    if (base) base.username = base.password = ''
    return new URL(address, base)
  } catch {
    return undefined
  }
}

function join(basePath: string, path: string): string {
  if (/^https?:\/\//i.test(path)) return path
  if (path === '' || path.startsWith('?')) return basePath + path
  if (basePath === '') return path
  return `${basePath.replace(/\/$/, '')}/${path.replace(/^\/+/, '')}`
}

function isRawBody(args: unknown): args is BodyInit {
  const types = [FormData, URLSearchParams, Blob, ArrayBuffer]
  return ArrayBuffer.isView(args) || types.some((type) => args instanceof type)
}

// JSON writes these as {}, and the server would never know what it missed.
function refuseLossyValues(args: unknown, label: string): void {
  JSON.stringify(args, (key, value: unknown) => {
    const type = [Blob, FormData, Map, Set].find((lossy) => value instanceof lossy)
    if (!type) return value
    throw new TypeError(
      `${label}: "${key || 'args'}" is a ${type.name}, which cannot be sent here. ` +
        'Use arrays and plain objects, or POST one FormData to upload files.',
    )
  })
}

function queryOf({ args, json, isCompat }: Call, label: string): string {
  if (typeof args === 'string' || args instanceof URLSearchParams) return String(args).replace(/^\?/, '')
  refuseLossyValues(args, label)
  const data: unknown = JSON.parse(json ?? 'null') ?? {}
  if (typeof data === 'object') return bracketQuery(data as object, isCompat)
  throw new TypeError(`${label}: a query needs names. Pass an object, such as { id: ${json} }.`)
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** The client's own headers, which may hold secrets. */
function homeHeaders({ defaultHeaders, token, isCompat }: Call, home: string): [string, string][] {
  const authorization = token && isCompat ? latestToken(home, token) : token || undefined
  const pairs = [['authorization', authorization], ...Object.entries(defaultHeaders)]
  return pairs.filter((pair): pair is [string, string] => pair[1] != null)
}

/** Makes URL, headers and body of a call. */
export function encodeCall(call: Call): EncodedCall {
  const method = call.method.toUpperCase()
  const basePath = String(call.basePath ?? '')
  const address = join(basePath, String(call.path ?? ''))
  const label = `${method} ${address}`
  const url = resolve(address)
  if (!url) throw new TypeError(`${label}: this is no URL. Outside a page, the base path must be absolute.`)

  const home = resolve(basePath)?.origin
  const headers = new Headers(call.headers)
  const setDefault = (name: string, value: string) => headers.has(name) || headers.set(name, value)
  if (url.origin === home) for (const [name, value] of homeHeaders(call, home)) setDefault(name, value)
  const csrf = csrfHeaders(method, url).filter(([name]) => !headers.has(name))
  for (const [name, value] of csrf) headers.set(name, value)
  setDefault('accept', 'application/json, */*;q=0.8')
  // Otherwise a redirect would carry the tokens to another origin.
  const mode = csrf.length > 0 ? 'same-origin' : undefined

  let body: BodyInit | undefined
  if (METHODS_WITH_QUERY.includes(method)) {
    url.search = [url.search, queryOf(call, label)].filter(Boolean).join('&')
  } else if (isRawBody(call.args)) {
    body = call.args
    // Only the browser knows the boundary, so a type among the client's own headers would spoil the upload.
    if (body instanceof FormData && !new Headers(call.headers).has('content-type'))
      headers.delete('content-type')
  } else if (call.isCompat && typeof call.args === 'string') {
    body = call.args
    if (isJson(body)) setDefault('content-type', 'application/json')
  } else if (call.args != null) {
    refuseLossyValues(call.args, label)
    body = call.json
    setDefault('content-type', 'application/json')
  }
  return { url, home, init: { method, headers, body, mode, signal: call.signal } }
}
