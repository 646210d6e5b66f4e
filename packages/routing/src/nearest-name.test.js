import { expect, test } from 'vitest'
import { nearestName } from './nearest-name.ts'

test.each([
  ['shwo', 'show'],
  ['SHOW', 'show'],
  ['blog.lst', 'blog.list'],
  ['blog_index', 'blog.index'],
  ['id', undefined],
  ['checkout', undefined],
])('the nearest to %s is %s', (name, nearest) => {
  expect(nearestName(name, ['a', 'show', 'blog.index', 'blog.list'])).toBe(nearest)
})
