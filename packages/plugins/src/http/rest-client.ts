import { NetworkError, RestError } from './rest-errors.ts'
import type { Call } from './encode-call.ts'
import type { RestResponse } from './rest-response.ts'

/** A client of a JSON API. The code that sends is fetched with the first call. */
export class RestClient {
  static readonly Errors = { RestError, NetworkError }

  declare basePath: string | undefined
  /** The whole Authorization header, `Bearer ` included. A response that has this header renews it. */
  declare token: string | null | undefined
  /**
   * The token that the server issued last.
   * @internal
   */
  declare renewedToken?: string

  constructor(basePath?: string, token?: string | null) {
    this.basePath = basePath
    this.token = token
  }

  /** Sends `args` as a bracket query. */
  get(path: string, args?: unknown): Promise<RestResponse> {
    return this.api('GET', path, args)
  }

  /** Sends `args` as JSON. */
  post(path: string, args?: unknown): Promise<RestResponse> {
    return this.api('POST', path, args)
  }

  /** Sends `args` as JSON. */
  put(path: string, args?: unknown): Promise<RestResponse> {
    return this.api('PUT', path, args)
  }

  /** Sends `args` as JSON. */
  patch(path: string, args?: unknown): Promise<RestResponse> {
    return this.api('PATCH', path, args)
  }

  /** Sends `args` as a bracket query. */
  delete(path: string, args?: unknown): Promise<RestResponse> {
    return this.api('DELETE', path, args)
  }

  /** Sends a request with any method. Statuses from 200 to 399 resolve. */
  async api(
    method: string,
    path: string,
    args?: unknown,
    headers?: HeadersInit,
    signal?: AbortSignal,
  ): Promise<RestResponse> {
    // Data and token are taken now: callers clear a form, or sign out, on the very next line.
    const call: Call = { ...this, method, path, args, json: JSON.stringify(args), headers, signal }
    const { send } = await import('./send.ts').catch((cause: Error) => {
      throw new NetworkError(cause.message, { cause })
    })
    return send(this, call)
  }
}
