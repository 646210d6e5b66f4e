import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { RequestContext, RouteCollection, Router } from './index.ts'

const own = {
  routes: {
    list: { path: '/posts/{page<\\d+>?1}', methods: ['GET'] },
    feed: { path: '/feed/', schemes: ['https'] },
    shop: { path: '/', host: '{sub}.example.org', defaults: { sub: 'www' } },
  },
  match: [
    { url: '/posts', context: {}, params: { page: '1', _route: 'list' } },
    { url: '/posts/2/', context: { method: 'HEAD' }, redirect: { path: '/posts/2' } },
    { url: '/posts/2', context: { method: 'POST' }, error: 'MethodNotAllowed' },
    { url: '/feed', context: {}, redirect: { path: '/feed/', scheme: 'https' } },
    { url: '/', context: { host: 'EU.example.org' }, params: { sub: 'eu', _route: 'shop' } },
    { url: '/', context: {}, error: 'ResourceNotFound' },
  ],
  generate: [
    { name: 'list', params: { page: '1', q: 'a b' }, absolute: false, context: {}, url: '/posts?q=a%20b' },
    { name: 'list', params: { page: 'x' }, absolute: false, context: {}, error: 'InvalidParameter' },
    { name: 'feed', params: {}, absolute: false, context: {}, url: 'https://localhost/feed/' },
    { name: 'shop', params: {}, absolute: false, context: {}, url: '//www.example.org/' },
  ],
}

// Answers recorded from Symfony are not part of the repository; they join in where they are found.
const folder =
  process.env.LOADWAY_CONFORMANCE ?? fileURLToPath(new URL('../../../../shared/conformance', import.meta.url))
const file = folder.endsWith('.json') ? folder : join(folder, 'routing.json')
const recorded =
  process.env.LOADWAY_CONFORMANCE || existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : []

function answer(run) {
  try {
    return run()
  } catch (error) {
    return { error: error.name.replace(/Error$/, '') }
  }
}

test.each([own, ...recorded])('table %# gives the answers of Symfony', ({ routes, match, generate }) => {
  const routerFor = (context) => new Router(RouteCollection.fromConfig(routes), new RequestContext(context))
  for (const { url, context, ...expected } of match) {
    const actual = answer(() => {
      const params = routerFor(context).match(url)
      return params._redirect ? { redirect: params._redirect } : { params }
    })
    expect(actual, `${url} ${JSON.stringify(context)}`).toStrictEqual(expected)
  }
  for (const { name, params, absolute, context, ...expected } of generate) {
    const actual = answer(() => ({ url: routerFor(context).generate(name, params, absolute) }))
    expect(actual, `${routes[name]?.path} ${JSON.stringify(params)}`).toStrictEqual(expected)
  }
})
