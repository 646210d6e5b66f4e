const MAX_BODY_BYTES = 10_000_000

/** Thrown to answer with a status other than 200. */
export class Refusal extends Error {
  constructor(status, body = {}) {
    super(`Refused with ${status}`)
    this.status = status
    this.body = body
  }
}

/** Refuses a request with a 422, if any of its fields has a message. */
export function refuseInvalid(messages) {
  const errors = Object.fromEntries(Object.entries(messages).filter(([, message]) => message))
  if (Object.keys(errors).length > 0) throw new Refusal(422, { errors })
}

/** The fields of a request, whether it holds JSON or an upload. */
export async function readFields(request) {
  const chunks = []
  let size = 0
  for await (const chunk of request) {
    size += chunk.length
    if (size <= MAX_BODY_BYTES) chunks.push(chunk)
  }
  if (size > MAX_BODY_BYTES) refuseInvalid({ form: 'That is too much to send at once.' })

  const type = request.headers['content-type'] ?? ''
  const body = new Response(Buffer.concat(chunks), { headers: { 'content-type': type } })
  try {
    return type.startsWith('multipart/')
      ? Object.fromEntries(await body.formData())
      : { ...(await body.json()) }
  } catch {
    throw new Refusal(400)
  }
}

export function sendJson(response, status, body) {
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
  response.end(JSON.stringify(body))
}

/** Sends an upload as a download, so that no browser runs it as a page of this site. */
export async function sendDownload(response, file) {
  const name = encodeURIComponent(file.name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  )
  response.writeHead(200, {
    'content-type': 'application/octet-stream',
    'content-disposition': `attachment; filename*=UTF-8''${name}`,
  })
  response.end(Buffer.from(await file.arrayBuffer()))
}
