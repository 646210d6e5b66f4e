import { json } from 'node:stream/consumers'
import { beforeEach, describe, expect, test } from 'vitest'
import { listen } from '../../scripts/static-server.js'
import { filesOf } from '../support/doc-samples.js'
import { useSite, ways } from '../support/site.js'
import { indexPage } from '../support/small-app.js'

const XSRF_TOKEN = 'a+b/c=='
const files = {
  'index.html': indexPage({ head: '<meta name="csrf-token" content="from-meta">' }),
  ...filesOf('docs/guide/backends.md'),
}

describe.each(ways)('the guide to backends, %s', (way) => {
  let isSessionGood
  let received
  beforeEach(() => {
    isSessionGood = true
    received = []
  })

  async function answer(request, response) {
    const { method, url, headers } = request
    if (method !== 'GET' && headers['x-xsrf-token'] !== XSRF_TOKEN) return [419]
    if (url === '/api/session') {
      if ((await json(request)).password !== 'right') return [401]
      response.setHeader('set-cookie', 'session=1; Path=/; HttpOnly')
      return [204]
    }
    if (!isSessionGood || !headers.cookie?.includes('session=1')) return [401]
    if (url === '/api/orders') return [200, [{ id: 1, item: 'Tea' }]]
    if (url === '/api/orders/500') return [500]
    return url.startsWith('/api/orders/1') ? [200, { id: 1, item: 'Tea' }] : [404]
  }

  const site = useSite(way, files, {
    async backend(request, response) {
      if (!request.url.startsWith('/api/')) return false
      received.push(request)
      response.setHeader('set-cookie', `XSRF-TOKEN=${encodeURIComponent(XSRF_TOKEN)}; Path=/`)
      const [status, body] = await answer(request, response)
      return response.writeHead(status).end(JSON.stringify(body))
    },
  })

  async function signIn(page, password = 'right') {
    await page.getByLabel('Name').fill('ann')
    await page.getByLabel('Password').fill(password)
    await page.getByRole('button', { name: 'Sign in' }).click()
  }
  const heading = (page, name) => page.getByRole('heading', { name }).waitFor()

  test('a 401 leads to the sign-in page and back, from an action and from a component', async () => {
    const page = await site.open('#/orders/1?tab=a')
    const login = `${site.url}#/login?next=/orders/1?tab=a`
    await signIn(page, 'wrong')
    await page.getByRole('alert').waitFor()
    expect([decodeURIComponent(page.url()), await page.getByLabel('Name').inputValue()]).toEqual([
      login,
      'ann',
    ])
    await signIn(page)
    await heading(page, 'Tea')
    expect(page.url()).toBe(`${site.url}#/orders/1?tab=a`)

    await page.click('button')
    await page.getByText('Shipped', { exact: true }).waitFor()
    expect(received.at(-1).headers).toMatchObject({
      'x-xsrf-token': XSRF_TOKEN,
      'x-csrf-token': 'from-meta',
      'x-requested-with': 'XMLHttpRequest',
    })

    await page.evaluate(() => window.app.navigate('order', { id: 2 }))
    await heading(page, 'Page not found')
    await page.evaluate(() => window.app.navigate('order', { id: 500 }))
    expect(await page.textContent('[data-loadway-error] pre')).toBe(
      'The server could not complete the request (500).',
    )

    await page.evaluate(() => window.app.navigate('order', { id: 1, tab: 'a' }))
    isSessionGood = false
    await page.click('button')
    await heading(page, 'Sign in')
    expect(decodeURIComponent(page.url())).toBe(login)
  })

  test('neither a visitor nor a CSRF token is sent to another site', async ({ onTestFinished }) => {
    const seen = []
    const other = await listen(({ method, headers }, response) => {
      seen.push([method, Object.keys(headers).filter((name) => name.startsWith('x-'))])
      response
        .writeHead(200, { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' })
        .end()
    })
    onTestFinished(other.close)
    const page = await site.open()
    await heading(page, 'Sign in')
    await page.evaluate((next) => window.app.navigate('login', { next }), other.url)
    await signIn(page)
    await heading(page, 'Orders')

    site.intercept = ({ url }, response) =>
      url === '/api/moved' && response.writeHead(307, { location: other.url }).end()
    const outcomes = await page.evaluate(async (url) => {
      const outcomeOf = (path) => window.app.api.post(path).then(({ status }) => status, String)
      return [await outcomeOf(url), await outcomeOf('/moved')]
    }, other.url)
    expect(outcomes).toEqual([200, expect.stringContaining('NetworkError')])
    expect(seen).toEqual([['POST', []]])
  })
})
