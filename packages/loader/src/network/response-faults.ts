import { Fault } from '../load-error.ts'

/** The statuses that say "done" and carry no file. */
const NO_CONTENT = [204, 205]

/** What is wrong with a response, going by its status. */
export function statusFault({ ok, status, redirected }: Response, url: string): Fault | undefined {
  const answer = `The server answered ${status} for ${url}.`
  if (NO_CONTENT.includes(status))
    return new Fault('HTTP_ERROR', `${answer} That is no file, not even an empty one. Check the server.`)
  if (ok) return undefined
  if (status === 404 || status === 410) {
    const remedy = 'Check the path and its letter case. If it names a package, add it to the import map.'
    return new Fault('NOT_FOUND', `${answer} ${remedy}`)
  }
  if (status === 401 || status === 403) {
    const remedy = "Sign in, or send credentials with the loader's fetch option."
    return new Fault('UNAUTHORIZED', `${answer} ${remedy}`, { needsReload: redirected })
  }
  return new Fault('HTTP_ERROR', `${answer} Check the server, then try again.`)
}

/** Catches the server that answers a missing file, or a signed-out visitor, with a page and 200. */
export function assertNoPage(filename: string, url: string, response: Response, bytes: Uint8Array): void {
  if (/\.x?html?$/i.test(filename)) return
  const start = new TextDecoder().decode(bytes.subarray(0, 2048)).replace(/^(?:\s|<!--[^]*?-->)+/, '')
  const saysHtml = /html/i.test(response.headers.get('content-type') ?? '')
  const isSource = /\.(?:[cm]?[jt]s|json|vue|css)$/i.test(filename)
  const isDocument = /^<(?:!doctype html|html)\b/i.test(start)
  // Some servers call every unknown file HTML, and a page needs no doctype, so neither sign is enough alone.
  const isFragment = /^<(?:head|body|meta|title|link|div|main|form|h1|p)[\s>]/i.test(start)
  if (isSource ? isDocument || (saysHtml && isFragment) : isDocument && saysHtml) {
    const remedy = response.redirected
      ? `It redirected to ${response.url}; you may need to sign in.`
      : 'The file is probably missing, and the server falls back to index.html. Check the path.'
    throw new Fault('HTML_RESPONSE', `The server sent an HTML page for ${url}. ${remedy}`, {
      needsReload: response.redirected,
    })
  }
}

/** How many milliseconds a 429 or a 503 asks the client to wait, if any. */
export function retryAfter({ status, headers }: Response): number | undefined {
  const value = status === 429 || status === 503 ? headers.get('retry-after')?.trim() : undefined
  if (!value) return undefined
  // A date is read against the server's clock, since the visitor's may be wrong.
  const now = Date.parse(headers.get('date') ?? '') || Date.now()
  const delay = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now
  return delay > 0 ? delay : undefined
}

/** Asks for a file again with other options, and gives the answer if there is one. */
export type Probe = (init: RequestInit) => Promise<Response | undefined>

/** A browser gives one and the same error for no connection, CORS and a redirect to another origin. This tells them apart. */
export async function explainRejection(url: string, cause: unknown, probe: Probe): Promise<Fault> {
  const page = globalThis.document?.baseURI ?? ''
  const fault = (reason: string, needsReload = false): Fault =>
    new Fault('NETWORK_ERROR', reason, { cause, needsReload })
  const failed = `The request for ${url} failed (${String(cause)}). Check the connection, then try again.`
  if (page.startsWith('file:'))
    return fault(`${failed} The page must come from a web server, not from file:.`)
  if (!page.startsWith('http')) return fault(failed)

  if ((await probe({ redirect: 'manual' }))?.type === 'opaqueredirect') {
    const reason = `${url} redirects to an address that this page may not read. You may need to sign in; if not, allow CORS there.`
    return fault(reason, true)
  }
  const { origin } = globalThis.location
  if (new URL(url, page).origin !== origin && (await probe({ mode: 'no-cors' }))?.type === 'opaque') {
    return fault(
      `The server of ${url} answers, but CORS forbids this page to read it. Have it send "Access-Control-Allow-Origin: ${origin}".`,
    )
  }
  return fault(failed)
}
