function decoderOf(contentType: string | null): TextDecoder {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType ?? '')?.[1])
  } catch {
    // Servers send labels that no standard has, such as MySQL's "utf8mb4".
    return new TextDecoder()
  }
}

/** A response whose body has arrived, so it can be read at once and more than once. */
export class RestResponse {
  readonly status: number
  readonly statusText: string
  readonly headers: Headers
  /** The URL that answered, after any redirects. */
  readonly url: string
  // An ordinary property, since a component may keep the response in its data, behind Vue's proxy.
  private readonly bytes: ArrayBuffer

  /** @internal */
  constructor(response: Response, bytes: ArrayBuffer) {
    this.status = response.status
    this.statusText = response.statusText
    this.headers = response.headers
    this.url = response.url
    this.bytes = bytes
  }

  /** The parsed body; `null` when it is empty. */
  json<T = unknown>(): T {
    const text = this.text()
    try {
      return JSON.parse(text.trim() || 'null')
    } catch (cause) {
      const error = new SyntaxError(
        `The response of ${this.url} (${this.status}) is not JSON. It starts ${JSON.stringify(text.slice(0, 60))}. ` +
          'Check the path and the server, or read it with text().',
        { cause },
      )
      throw Object.assign(error, { publicMessage: 'The answer of the server could not be read.' })
    }
  }

  /** The body, decoded by the charset that the response declares, else as UTF-8. */
  text(): string {
    return decoderOf(this.headers.get('content-type')).decode(this.bytes)
  }

  /** The body, with the response's media type. */
  blob(): Blob {
    return new Blob([this.bytes], { type: this.headers.get('content-type') ?? '' })
  }

  /** A copy of the body's bytes. */
  arrayBuffer(): ArrayBuffer {
    return this.bytes.slice(0)
  }
}
