// @vitest-environment happy-dom
import { RequestContext, RouteCollection, Router } from '@loadway/routing'
import { describe, expect, it } from 'vitest'
import { urlOf } from './destination.ts'

const router = new Router(
  RouteCollection.fromConfig({
    post: { path: '/posts/{slug}' },
    file: { path: '/{path}', requirements: { path: '.+' } },
  }),
  new RequestContext({ host: location.host }),
)

describe('urlOf', () => {
  it.each([
    ['post', { slug: 'a', page: 0 }, '', '/posts/a?page=0'],
    ['#/posts/a', null, '', '/posts/a'],
    ['/posts?a=1#top', { tags: ['x'] }, '', '/posts?a=1&tags%5B0%5D=x#top'],
    ['post', { slug: 'a' }, '/old?q=a+b&slug=z#part', '/posts/a?q=a+b#part'],
    ['post', { slug: 'a', tags: ['y'], q: null }, '/old?tags[]=x&q=1', '/posts/a?tags%5B0%5D=y'],
    ['post', { slug: 'a', _fragment: 'new' }, '/old#part', '/posts/a#new'],
    ['https://example.test/?a=1', {}, '/old?a=2&b=3', 'https://example.test/?b=3&a=1'],
    ['file', { path: '/example.test' }, '', '/%2Fexample.test'],
  ])('writes %s with %j, carrying %j', (to, params, carry, url) => {
    expect(urlOf(router, to, params, { carry })).toBe(url)
  })

  it.each(['javascript:1', '\u0001 JAVA\tscript:1', 'data:text/html,x', 'vbscript:1'])('refuses %j', (to) => {
    expect(() => urlOf(router, to)).toThrow('[UNSAFE_URL]')
  })

  it.each(['blob:x', 'file:///x', undefined])('takes %j as the name of a route', (to) => {
    expect(() => urlOf(router, to)).toThrow('No route is named')
  })
})
