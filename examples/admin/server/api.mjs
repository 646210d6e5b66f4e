import { readFields, Refusal, sendDownload, sendJson } from './http.mjs'
import { authenticate, Sessions } from './sessions.mjs'
import { Shop } from './shop.mjs'

/** A request listener for all under /api/. It resolves to whether the request was one of those. */
export function createApi() {
  const sessions = new Sessions()
  const shop = new Shop()

  const signIn = (session, response, user) => ({ user: sessions.replace(session, response, user).user })
  const routes = {
    'GET /session': ({ session }) => ({ user: session.user }),
    'POST /session': ({ session, response, fields }) => signIn(session, response, authenticate(fields)),
    'DELETE /session': ({ session, response }) => signIn(session, response, null),
    'GET /summary': ({ fields }) => shop.summary(fields),
    'GET /customers': ({ fields }) => shop.search(fields),
    'GET /customers/#': ({ id }) => shop.customer(id),
    'PUT /customers/#': ({ id, fields }) => shop.update(id, fields),
    'GET /customers/#/orders': ({ id }) => shop.orders(id),
    'GET /customers/#/files': ({ id }) => shop.files(id),
    'POST /customers/#/files': ({ id, fields }) => shop.addFile(id, fields),
    'GET /customers/#/files/#': ({ id, fileId }) => shop.file(id, fileId),
  }

  async function answer(request, response) {
    const { method, headers } = request
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    const name = `${method} ${pathname.slice('/api'.length).replace(/\d+/g, '#')}`
    if (!Object.hasOwn(routes, name)) throw new Refusal(404)

    const session = sessions.resume(request, response)
    if (!session.user && name !== 'GET /session' && name !== 'POST /session') throw new Refusal(401)
    if (method !== 'GET' && headers['x-xsrf-token'] !== session.token) throw new Refusal(403)

    const hasBody = method === 'POST' || method === 'PUT'
    const fields = hasBody ? await readFields(request) : Object.fromEntries(searchParams)
    const [id, fileId] = pathname.match(/\d+/g) ?? []
    return routes[name]({ session, response, fields, id, fileId })
  }

  return async (request, response) => {
    if (!request.url.startsWith('/api/')) return false
    try {
      const result = await answer(request, response)
      await (result instanceof Blob ? sendDownload(response, result) : sendJson(response, 200, result))
    } catch (error) {
      if (!(error instanceof Refusal)) console.error(error)
      sendJson(response, error.status ?? 500, error.body ?? {})
    }
    return true
  }
}
