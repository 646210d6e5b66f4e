import { type Call, encodeCall } from './encode-call.ts'
import { NetworkError, RestError } from './rest-errors.ts'
import { RestResponse } from './rest-response.ts'
import { shareRenewal } from './shared-tokens.ts'

interface TokenHolder {
  token?: string | null
  renewedToken?: string
}

// A late response must not sign a user back in, so a token that the app has changed meanwhile stays.
function renewToken(client: TokenHolder, call: Call, issued: string): void {
  const untouched = client.token === call.token || (client.token && client.token === client.renewedToken)
  if (untouched) client.token = client.renewedToken = issued
}

/** Carries out a client's call. */
export async function send(client: TokenHolder, call: Call): Promise<RestResponse> {
  const { url, init, home } = encodeCall(call)
  // The query stays out of messages, which end up in logs.
  const label = `${init.method} ${url.origin}${url.pathname}`

  let response: RestResponse
  try {
    // On a redirect to another origin, fetch itself drops the Authorization header.
    const head = await fetch(url, init)
    response = new RestResponse(head, await head.arrayBuffer())
  } catch (cause) {
    call.signal?.throwIfAborted()
    throw new NetworkError(
      `${label} got no answer. Check the connection and, for another origin, the server's CORS headers.`,
      { cause },
    )
  }

  const answeredAtHome = new URL(response.url || url).origin === home
  const issued = answeredAtHome && response.headers.get('authorization')
  if (issued) renewToken(client, call, issued)
  if (issued && call.isCompat && call.token) shareRenewal(home, call.token, issued)
  if (response.status >= 200 && response.status < 400) return response
  const status = `${response.status} ${response.statusText}`.trim()
  throw Object.assign(new RestError(`${label} answered ${status}.`), { response })
}
