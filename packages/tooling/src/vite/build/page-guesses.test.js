import { expect, it } from 'vitest'
import { guessPages } from './page-guesses.ts'

const routes = Object.entries({
  '/': 'home',
  '/blog': 'blog',
  '/blog/{slug}': 'blog',
  '/shop/{id}': 'item',
  '/shop/{id}/edit': 'item',
  '/shop/cart': 'cart',
  '/café': 'cafe',
}).map(([path, chunk]) => ({ path, chunks: [chunk] }))

it.each([
  ['/', 'home'],
  ['/blog/first', 'blog'],
  ['/shop/7/edit', 'item'],
  ['/shop/cart', 'cart'],
  ['/shop/cartoon', 'item'],
  ['/caf%C3%A9', 'cafe'],
  ['/nowhere', undefined],
])('%s needs %s', (path, chunk) => {
  expect(guessPages(routes).find(([prefix]) => `${path}#`.startsWith(prefix))?.[1][0]).toBe(chunk)
})

it('says once what holds for a whole section', () => {
  expect(guessPages(routes.slice(1, 3))).toEqual([['/blog', ['blog']]])
})
