import { expect, test } from 'vitest'
import { reactive } from 'vue'
import { Route, RouteCollection, Router } from './routing.ts'

test('a router, its collection and its routes work from within reactive state', () => {
  const [route, routes] = [new Route('a', '/a'), new RouteCollection()]
  const state = reactive({ route, routes, router: new Router(routes) })
  state.routes.addRoute(state.route)
  expect(state.route.getCollection()).toBe(routes)
  expect(state.router.match('/a')).toEqual({ _route: 'a' })
})
