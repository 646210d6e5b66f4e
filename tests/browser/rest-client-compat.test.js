import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { listen } from '../../scripts/static-server.js'
import { useSite, ways } from '../support/site.js'
import { smallApp } from '../support/small-app.js'

const Home = `<template><h1>Home</h1></template>
<script>
window.RestClient = use('ElentraJS/Http/RestClient')
module.exports = {}
</script>`

async function echo(request, response) {
  const { url, headers } = request
  if (!url.startsWith('/api/')) return false
  const body = await text(request)
  response.writeHead(200, {
    'access-control-allow-origin': '*',
    'access-control-allow-headers': 'authorization',
    ...(url === '/api/renew' && { authorization: `${headers.authorization}+` }),
  })
  const echoed = {
    url: decodeURIComponent(url),
    token: headers.authorization,
    type: headers['content-type'],
    body,
  }
  return response.end(JSON.stringify(echoed))
}

describe.each(ways)("RestClient with compat: 'elentrajs', %s", (way) => {
  const site = useSite(way, smallApp({ Home }, { compat: 'elentrajs', apiPath: '/api' }), { backend: echo })

  test('writes queries and texts as ElentraJS does, and shares a renewed token', async ({
    onTestFinished,
  }) => {
    const other = await listen(echo)
    onTestFinished(other.close)
    const page = await site.open('#/Home')
    await page.waitForFunction(() => window.app)

    const answers = await page.evaluate(async (otherApi) => {
      const client = (token = 'old', base = '/api') => new window.RestClient(base, token)
      const form = { 'Content-Type': 'application/x-www-form-urlencoded' }
      const calls = [
        () => client().get('/x', { a: [1], b: true }),
        () => window.app.api.get('/x', { rows: [{ id: 1, on: false }], f: { tags: ['a', 'b'] } }),
        () => client().api('post', '/x', 'a=1&b=2', form),
        () => client().api('post', '/x', '{"a":1}'),
        () => client().get('/renew'),
        () => client().get('/renew'),
        () => client().get('/x'),
        () => client('someone else').get('/x'),
        () => client(null).get('/x'),
        () => client('old', otherApi).get('/x'),
      ]
      const results = []
      for (const call of calls) results.push((await call()).json())
      return results
    }, `${other.url}api`)

    expect(answers.slice(0, 4)).toMatchObject([
      { url: '/api/x?a[]=1&b=true' },
      { url: '/api/x?rows[0][id]=1&rows[0][on]=false&f[tags][]=a&f[tags][]=b' },
      { body: 'a=1&b=2', type: 'application/x-www-form-urlencoded' },
      { body: '{"a":1}', type: 'application/json' },
    ])
    const tokens = answers.slice(4).map(({ token }) => token)
    expect(tokens).toEqual(['old', 'old+', 'old++', 'someone else', undefined, 'old'])
  })
})
