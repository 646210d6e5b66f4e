import { RouteCollection, Router } from '@loadway/routing'
import { describe, expect, it } from 'vitest'
import { routeChain } from './route-chain.ts'

const route = (path, within, more) => ({ path, metadata: { within }, ...more })

function chainOf(config, name, locale) {
  const router = new Router(RouteCollection.fromConfig(config))
  return routeChain(router, router.find(name, locale)).map(({ path }) => path)
}

describe('routeChain', () => {
  it('gives the routes outermost first, through aliases', () => {
    const config = {
      a: route('/a'),
      old: { alias: 'a' },
      b: route('/a/{id}', 'old'),
      c: route('/a/{id}/c', 'b'),
    }
    expect(chainOf(config, 'a')).toEqual(['/a'])
    expect(chainOf(config, 'c')).toEqual(['/a', '/a/{id}', '/a/{id}/c'])
  })

  it("takes the outer route in the inner one's locale", () => {
    const config = { a: route({ en: '/en', fr: '/fr' }), b: route({ en: '/en/b', fr: '/fr/b' }, 'a') }
    expect(chainOf(config, 'b', 'fr')).toEqual(['/fr', '/fr/b'])
  })

  it("looks under the route's name prefix first", () => {
    const inner = RouteCollection.fromConfig({ list: route('/users'), edit: route('/users/edit', 'list') })
    inner.addNamePrefix('users.')
    const router = new Router(
      new RouteCollection('', [], [RouteCollection.fromConfig({ list: route('/') }), inner]),
    )
    expect(routeChain(router, router.find('users.edit')).map(({ name }) => name)).toEqual([
      'users.list',
      'users.edit',
    ])
  })

  it('lets a default of either route stand in for a placeholder', () => {
    const inner = route('/b', 'a', { defaults: { id: 1 } })
    expect(chainOf({ a: route('/a/{id}/{page?1}'), b: inner }, 'b')).toHaveLength(2)
  })

  it.each([
    [
      { users: route('/'), b: route('/b', 'usres') },
      'within "usres", but no route has that name. Did you mean "users"?',
    ],
    [{ b: route('/b', 'b') }, 'circle: b -> b.'],
    [{ b: route('/b', 'c'), c: route('/c', 'd'), d: route('/d', 'c') }, 'circle: b -> c -> d -> c.'],
    [{ a: route('/a/{id}'), b: route('/a/{user}/b', 'a') }, 'within "a", which needs "id"'],
    [{ b: route('/b', ['a']) }, '"within" must be the name of a route'],
  ])('refuses %j', (config, message) => {
    expect(() => chainOf(config, 'b')).toThrow(message)
  })
})
