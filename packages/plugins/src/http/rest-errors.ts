import type { RestResponse } from './rest-response.ts'

/** The server answered, with a status outside 200 to 399. */
export class RestError extends Error {
  override readonly name = 'RestError'
  declare readonly response: RestResponse

  /** What to tell a visitor, since `message` names the request. */
  get publicMessage(): string {
    return `The server could not complete the request (${this.response?.status}).`
  }
}

/** No whole answer came: the device is offline, the connection broke, or the browser refused it. */
export class NetworkError extends Error {
  override readonly name = 'NetworkError'
  /** Lets a handler of both errors ask for `error.response?.status`. */
  declare readonly response?: undefined

  /** What to tell a visitor, since `message` names the request. */
  get publicMessage(): string {
    return 'The server could not be reached. Check your connection.'
  }
}
