import type { CurrentRoute } from '@loadway/kernel'
import { Redirect } from '@loadway/kernel/controller/results'
import type { Call } from './encode-call.ts'
import { NetworkError, RestError } from './rest-errors.ts'
import type { RestResponse } from './rest-response.ts'

/**
 * Hears of a call that failed. If it returns an error, a `redirect(…)` or `notFound()`, the call rejects
 * with that instead. On an app's own client, `page` is the page that made the call.
 */
export type ErrorHook = (error: RestError | NetworkError, page?: CurrentRoute) => unknown

/** The last argument of `get`, `post`, `put`, `patch` and `delete`. */
export interface CallOptions {
  /** They override the client's own. */
  headers?: HeadersInit
  signal?: AbortSignal
  /** Takes the place of the client's hook for this call. With `null`, there is none. */
  onError?: ErrorHook | null
}

/** A client of a JSON API. The code that sends is fetched with the first call. */
export class RestClient {
  static readonly Errors = { RestError, NetworkError }

  declare basePath: string | undefined
  /** The whole Authorization header, `Bearer ` included. A response that has this header renews it. */
  declare token: string | null | undefined
  /** Sent with every call to the origin of `basePath`. */
  declare headers: Record<string, string | null | undefined>
  /** Hears of each call that fails, unless it was aborted. */
  declare onError: ErrorHook | null | undefined
  /**
   * The token that the server issued last.
   * @internal
   */
  declare renewedToken?: string
  /**
   * Whether it writes its calls and shares its token as the client of ElentraJS does.
   * @internal
   */
  declare isCompat?: boolean
  /**
   * Ties a hook to the page of the app whose client this is, as a call starts.
   * @internal
   */
  declare bindHook?: (hook: ErrorHook) => ErrorHook

  constructor(basePath?: string, token?: string | null) {
    this.basePath = basePath
    this.token = token
    this.headers = {}
  }

  /** Sends `args` as a bracket query. */
  get(path: string, args?: unknown, options?: CallOptions): Promise<RestResponse> {
    return callWith(this, 'GET', path, args, options)
  }

  /** Sends `args` as JSON. */
  post(path: string, args?: unknown, options?: CallOptions): Promise<RestResponse> {
    return callWith(this, 'POST', path, args, options)
  }

  /** Sends `args` as JSON. */
  put(path: string, args?: unknown, options?: CallOptions): Promise<RestResponse> {
    return callWith(this, 'PUT', path, args, options)
  }

  /** Sends `args` as JSON. */
  patch(path: string, args?: unknown, options?: CallOptions): Promise<RestResponse> {
    return callWith(this, 'PATCH', path, args, options)
  }

  /** Sends `args` as a bracket query. */
  delete(path: string, args?: unknown, options?: CallOptions): Promise<RestResponse> {
    return callWith(this, 'DELETE', path, args, options)
  }

  /** Sends a request with any method. Statuses from 200 to 399 resolve. */
  async api(
    method: string,
    path: string,
    args?: unknown,
    headers?: HeadersInit,
    signal?: AbortSignal,
    onError: ErrorHook | null | undefined = this.onError,
  ): Promise<RestResponse> {
    // Data and token are taken now: callers clear a form, or sign out, on the very next line.
    const settings = { ...this, defaultHeaders: { ...this.headers } }
    const call: Call = { ...settings, method, path, args, json: JSON.stringify(args), headers, signal }
    const hook = onError && (this.bindHook?.(onError) ?? onError)
    try {
      const { send } = await import('./send.ts').catch((cause: Error) => {
        throw new NetworkError(cause.message, { cause })
      })
      return await send(this, call)
    } catch (error) {
      if (!hook || !(error instanceof RestError || error instanceof NetworkError)) throw error
      const answer = await hook(error)
      throw answer instanceof Error || answer instanceof Redirect ? answer : error
    }
  }
}

/** Every verb goes through `api`, which a subclass may override. */
function callWith(
  client: RestClient,
  method: string,
  path: string,
  args: unknown,
  options: CallOptions | null | undefined,
): Promise<RestResponse> {
  return client.api(method, path, args, options?.headers, options?.signal, options?.onError)
}
