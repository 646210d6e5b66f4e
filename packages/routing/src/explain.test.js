import { expect, test } from 'vitest'
import { explainMatch } from './explain.ts'
import { RouteCollection } from './index.ts'
import { Router } from './standalone-router.ts'

test.each([
  [{ path: '/users/{id}' }, 'path', 'the path does not fit /users/{id}'],
  [{ path: '/posts/{id<\\d+>}' }, 'requirement', '"id" must match \\d+, but is "é"'],
  [{ path: '/posts/{id}/' }, 'trailing-slash', 'the path fits only with a trailing slash'],
  [{ host: 'm.test' }, 'host', 'the host localhost does not fit m.test'],
  [{ condition: 'params.id == 1' }, 'condition', 'the condition "params.id == 1" does not hold'],
  [{ methods: ['PUT', 'POST'] }, 'method', 'it takes PUT, POST, not GET'],
  [{ schemes: 'https' }, 'scheme', 'it takes https, not http'],
  [{}, 'match', 'it fits'],
])('%j gets the verdict %s', (config, verdict, reason) => {
  const router = new Router(RouteCollection.fromConfig({ a: { path: '/posts/{id}', ...config } }))
  expect(explainMatch(router, '/posts/%C3%A9?q')).toMatchObject([
    { verdict, reason, near: verdict !== 'path' },
  ])
})
