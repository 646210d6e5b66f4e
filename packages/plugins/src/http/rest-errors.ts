import type { RestResponse } from './rest-response.ts'

/** The server answered, with a status outside 200 to 399. */
export class RestError extends Error {
  override readonly name = 'RestError'
  declare readonly response: RestResponse
}

/** No whole answer came: the device is offline, the connection broke, or the browser refused it. */
export class NetworkError extends Error {
  override readonly name = 'NetworkError'
}
