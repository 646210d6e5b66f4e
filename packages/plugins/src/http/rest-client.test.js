import { reactive } from 'vue'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listen } from '../../../../scripts/static-server.js'
import { RestClient } from './rest-client.ts'

const { RestError, NetworkError } = RestClient.Errors
let home, elsewhere
let holdResponse

async function echo(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost')
  const body = Buffer.concat(await request.toArray()).toString()
  if (pathname === '/api/held') await new Promise((release) => holdResponse(release))
  if (pathname === '/api/cut') {
    return response.writeHead(200, { 'content-length': 100 }).write('half', () => response.destroy())
  }
  if (searchParams.has('issue')) response.setHeader('authorization', searchParams.get('issue'))
  if (searchParams.has('to')) response.setHeader('location', searchParams.get('to'))
  response.writeHead(Number(searchParams.get('status') ?? 200), {
    'content-type': searchParams.get('type') ?? 'application/json',
  })
  if (searchParams.has('hex')) return response.end(Buffer.from(searchParams.get('hex'), 'hex'))
  response.end(JSON.stringify({ method: request.method, url: request.url, headers: request.headers, body }))
}

beforeAll(async () => {
  home = await listen(echo)
  elsewhere = await listen(echo)
})
afterAll(() => Promise.all([home.close(), elsewhere.close()]))

const client = (token = 'Bearer one') => new RestClient(`${home.url}api`, token)
const received = async (pending) => (await pending).json()
const failure = (pending) => pending.catch((error) => error)

describe('requests', () => {
  test.each([
    ['api', '/notes', '/api/notes'],
    ['api', 'notes', '/api/notes'],
    ['api/', '/notes/', '/api/notes/'],
    ['api', '', '/api'],
    ['api', undefined, '/api'],
    ['api', '?a=1', '/api?a=1'],
    ['api', 0, '/api/0'],
    ['', '//notes', '/notes'],
    ['index.php?r=', '/notes', '/index.php?r=/notes'],
  ])('joins the base %j and the path %j', async (base, path, url) => {
    expect((await received(new RestClient(home.url + base).get(path))).url).toBe(url)
  })

  test.each([
    [{ a: 1, b: 'x' }, '?a=1&b=x'],
    [{ f: { tags: ['a', 'b'], by: { id: 0 } } }, '?f[tags][0]=a&f[tags][1]=b&f[by][id]=0'],
    [{ rows: [{ id: 1 }, { id: 2 }] }, '?rows[0][id]=1&rows[1][id]=2'],
    [{ yes: true, no: false, empty: '' }, '?yes=1&no=0&empty='],
    [{ none: null, missing: undefined, list: [] }, ''],
    [{ since: new Date(0) }, '?since=1970-01-01T00:00:00.000Z'],
    [new URLSearchParams('a=1&a=2'), '?a=1&a=2'],
    ['?a=1', '?a=1'],
    [null, ''],
  ])('GET and DELETE send %j as a query', async (args, query) => {
    for (const verb of ['get', 'delete']) {
      const { method, url, body } = await received(client()[verb]('/n', args))
      expect([method, decodeURIComponent(url), body]).toEqual([verb.toUpperCase(), `/api/n${query}`, ''])
    }
  })

  test('a query is escaped, and joins the one in the path', async () => {
    const { url } = await received(client().get('/n?a=1#part', { 'k&': 'é +&=#%' }))
    expect(url).toBe('/api/n?a=1&k%26=%C3%A9+%2B%26%3D%23%25')
  })

  test.each(['post', 'put', 'patch'])('%s sends JSON', async (verb) => {
    expect(await received(client()[verb]('/n', { a: [1, null], b: 'é' }))).toMatchObject({
      method: verb.toUpperCase(),
      url: '/api/n',
      headers: { 'content-type': 'application/json', authorization: 'Bearer one' },
      body: '{"a":[1,null],"b":"é"}',
    })
  })

  test('api() takes a method in any case, and headers that win', async () => {
    const headers = { 'Content-Type': 'application/merge-patch+json', Authorization: 'Basic x', 'X-A': '1' }
    expect(await received(client().api('patch', '/n', false, headers))).toMatchObject({
      method: 'PATCH',
      headers: { 'content-type': 'application/merge-patch+json', authorization: 'Basic x', 'x-a': '1' },
      body: 'false',
    })
  })

  test('a FormData goes as it is', async () => {
    const form = new FormData()
    form.set('file', new Blob(['contents']), 'a.txt')
    const { headers, body } = await received(client().post('/n', form))
    expect(headers['content-type']).toMatch(/^multipart\/form-data; boundary=/)
    expect(body).toContain('contents')
  })

  test('refuses what would be lost on the way', async () => {
    await expect(client().post('/n', { photo: new Blob([]) })).rejects.toThrow('"photo" is a Blob')
    await expect(client().get('/n', { ids: new Set([1]) })).rejects.toThrow('"ids" is a Set')
    await expect(client().delete('/n', 7)).rejects.toThrow('such as { id: 7 }')
    await expect(new RestClient('/api').get('/n')).rejects.toThrow('must be absolute')
  })

  test('sends data and token as they were at the call', async () => {
    const api = client()
    const form = { name: 'typed' }
    const pending = api.post('/n', form)
    form.name = ''
    api.token = null
    expect(await received(pending)).toMatchObject({
      body: '{"name":"typed"}',
      headers: { authorization: 'Bearer one' },
    })
  })
})

describe('headers and signals', () => {
  test.each(['get', 'post', 'put', 'patch', 'delete'])('%s takes both', async (verb) => {
    const api = client()
    api.headers = { 'X-App': 'shop', 'X-Mode': 'default', Accept: 'text/csv', 'X-Unset': null }
    const { headers } = await received(api[verb]('/n', {}, { headers: { 'x-mode': 'own' } }))
    expect(headers).toMatchObject({ 'x-app': 'shop', 'x-mode': 'own', accept: 'text/csv' })
    expect(headers).not.toHaveProperty('x-unset')
    expect((await failure(api[verb]('/n', {}, { signal: AbortSignal.abort() }))).name).toBe('AbortError')
  })

  test("the client's headers stay at its origin, and its content type spoils no upload", async () => {
    const api = client()
    api.headers = { 'X-Key': 'secret', 'Content-Type': 'application/vnd.api+json' }
    expect((await received(api.get(`${elsewhere.url}n`))).headers).not.toHaveProperty('x-key')
    expect((await received(api.post('/n', {}))).headers['content-type']).toBe('application/vnd.api+json')
    expect((await received(api.post('/n', new FormData()))).headers['content-type']).toContain('boundary=')
  })
})

describe('onError', () => {
  test('hears of each failure but an abort, and may give the error to reject with', async () => {
    const api = client()
    const heard = []
    const own = new Error('Gone')
    api.onError = async (error) => (error.response?.status === 410 ? own : heard.push(error.name))
    await api.get('/n')
    await failure(api.get('/n', {}, { signal: AbortSignal.abort() }))
    expect(await failure(api.get('/n', { status: 500 }))).toBeInstanceOf(RestError)
    expect(await failure(api.get('/cut'))).toBeInstanceOf(NetworkError)
    expect(await failure(api.api('GET', '/n', { status: 410 }))).toBe(own)
    expect(await failure(api.get('/n', { status: 410 }, { onError: null }))).toBeInstanceOf(RestError)
    expect(heard).toEqual(['RestError', 'NetworkError'])
  })
})

describe('responses', () => {
  test('can be read at once, in every form, again and again, also as reactive data', async () => {
    const { response } = reactive({ response: await client().get('/n', { hex: '5b315d', status: 201 }) })
    new Uint8Array(response.arrayBuffer()).fill(0)
    expect([response.status, response.headers.get('content-type')]).toEqual([201, 'application/json'])
    expect([response.json(), response.json(), response.text()]).toEqual([[1], [1], '[1]'])
    expect([response.blob().type, await response.blob().text()]).toEqual(['application/json', '[1]'])
  })

  test.each([
    ['efbbbf22c3a922', 'application/json'],
    ['22e922', 'application/json; charset=ISO-8859-1'],
    ['22c3a922', 'application/json; charset=utf8mb4'],
  ])('decodes %s sent as %s', async (hex, type) => {
    expect(await received(client().get('/n', { hex, type }))).toBe('é')
  })

  test('json() gives null for no body, and explains a body that is not JSON', async () => {
    expect(await received(client().get('/n', { status: 204 }))).toBe(null)
    await expect(received(client().get('/n', { hex: '3c68313e' }))).rejects.toThrow(
      /api\/n.* \(200\) is not JSON. It starts "<h1>"/,
    )
  })

  test.each([200, 299, 300, 304, 399])('%i resolves', async (status) => {
    expect((await client().get('/n', { status })).status).toBe(status)
  })

  test.each([400, 401, 404, 422, 500])('%i rejects with a RestError', async (status) => {
    const error = await failure(client().get('/n', { status }))
    expect(error).toBeInstanceOf(RestError)
    expect(error.message).toContain(`GET ${home.url}api/n answered ${status}`)
    expect([error.name, error.response.status, error.response.json().method]).toEqual([
      'RestError',
      status,
      'GET',
    ])
  })

  test('a server that is gone, or stops in mid-body, is a NetworkError', async () => {
    const gone = await listen(echo)
    await gone.close()
    expect(await failure(new RestClient(gone.url).get('/n'))).toBeInstanceOf(NetworkError)
    expect(await failure(client().get('/cut'))).toBeInstanceOf(NetworkError)
  })

  test('an aborted call rejects with the reason of its signal', async () => {
    expect((await failure(client().api('GET', '/n', {}, {}, AbortSignal.abort()))).name).toBe('AbortError')
  })
})

describe('the token', () => {
  test.each([200, 401])('is renewed by a %i response, for that client only', async (status) => {
    const [api, other] = [client(), client()]
    await failure(api.get('/n', { issue: 'Bearer two', status }))
    await api.get('/n')
    expect((await received(api.get('/n'))).headers.authorization).toBe('Bearer two')
    expect(other.token).toBe('Bearer one')
  })

  test('is left out when there is none', async () => {
    expect((await received(client(null).get('/n'))).headers).not.toHaveProperty('authorization')
  })

  test('goes to its own origin only, and no other can renew it', async () => {
    const api = client()
    const target = `${elsewhere.url}n?issue=stolen`
    expect((await received(api.get(target))).headers).not.toHaveProperty('authorization')
    const redirected = await received(api.get('/n', { status: 307, to: target }))
    expect(redirected.url).toBe('/n?issue=stolen')
    expect(redirected.headers).not.toHaveProperty('authorization')
    expect((await received(api.get(`${home.url}outside`))).headers.authorization).toBe('Bearer one')
  })

  test.each([
    ['signing out', (api) => (api.token = null), null],
    ['another renewal', (api) => api.get('/n', { issue: 'Bearer two' }), 'Bearer late'],
  ])('a late renewal after %s', async (_, meanwhile, token) => {
    const api = client()
    const held = new Promise((resolve) => (holdResponse = resolve))
    const pending = api.get('/held', { issue: 'Bearer late' })
    const release = await held
    await meanwhile(api)
    release()
    await pending
    expect(api.token).toBe(token)
  })
})
