import type { RouteParams } from './types.ts'

/** The parts of a `RequestContext`. */
export type RequestContextInit = Partial<
  Pick<RequestContext, 'method' | 'host' | 'scheme' | 'port' | 'headers' | 'parameters'>
>

/** All that is known of a request besides its URL. */
export class RequestContext {
  declare readonly method: string
  declare readonly host: string
  declare readonly scheme: string
  /** Written into absolute URLs of the same scheme; empty for the usual one. */
  declare readonly port: string | number
  /** What conditions see as `request.headers`. */
  declare readonly headers: Headers | Record<string, string>
  /** Values for the placeholders that `generate` is not given, such as `_locale`. */
  declare readonly parameters: RouteParams

  constructor(init: RequestContextInit = {}) {
    const [, host, port] = /^(.*?)(?::(\d+))?$/s.exec(init.host ?? 'localhost')!
    this.method = (init.method ?? 'GET').toUpperCase()
    this.host = host!.toLowerCase()
    this.scheme = (init.scheme ?? 'http').toLowerCase().replace(':', '')
    this.port = port ?? init.port ?? ''
    this.headers = init.headers ?? {}
    this.parameters = { ...init.parameters }
  }

  /** In upper case. */
  getMethod(): string {
    return this.method
  }

  /** In lower case, without the port. */
  getHost(): string {
    return this.host
  }

  /** In lower case, without the colon. */
  getScheme(): string {
    return this.scheme
  }
}
