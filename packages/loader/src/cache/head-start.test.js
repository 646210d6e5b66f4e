import { expect, test, vi } from 'vitest'
import { FileCache } from './file-cache.ts'
import { HeadStart } from './head-start.ts'

/** One start over a cache, which asks for some files. Gives those that were downloaded and prepared ahead. */
async function visit(cache, files, meanwhile = () => {}) {
  const [download, prepare] = [vi.fn(async () => new Uint8Array()), vi.fn(async () => {})]
  const headStart = new HeadStart(cache, download, prepare)
  const done = new Promise((resolve) => setTimeout(resolve)).then(() => {
    for (const file of files) headStart.take(file, '')
    meanwhile(headStart)
  })
  await headStart.during('home', done)
  return [download, prepare].map(({ mock }) => mock.calls.map(([filename]) => filename))
}

test('it downloads what the last start needed, unless that is kept by version, and prepares all of it', async () => {
  const cache = new FileCache('app')
  await visit(cache, ['A.js', 'B.js'])
  await cache.update('B.js', { version: '1', bytes: new Uint8Array(1) })
  expect(await visit(cache, [])).toEqual([['A.js'], ['A.js', 'B.js']])
})

test('a start that was stopped stores nothing', async () => {
  const cache = new FileCache('app')
  await visit(cache, ['A.js'], (headStart) => headStart.stop())
  expect(await cache.isEmpty()).toBe(true)
})
