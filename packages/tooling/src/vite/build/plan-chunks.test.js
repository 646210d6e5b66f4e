import { expect, it } from 'vitest'
import { planChunks } from './plan-chunks.ts'

function plan(graph, first = [], named = []) {
  const { boot, chunks, roots } = planChunks(new Map(Object.entries(graph)), first, named)
  const batches = chunks.map(({ files, batch }) => [
    files.join(),
    batch.map((chunk) => chunk.files[0]).join(),
  ])
  return { boot, roots, batches: Object.fromEntries(batches) }
}

it('gives each page a chunk, and what pages share another', () => {
  const graph = {
    env: ['base'],
    base: [],
    a: ['a1', 'card', 'base'],
    a1: [],
    b: ['card'],
    card: ['icon'],
    icon: [],
  }
  expect(plan(graph, ['env'])).toEqual({
    boot: ['env', 'base'],
    roots: ['a', 'b'],
    batches: { 'a,a1': 'a,card', 'card,icon': 'card', b: 'b,card' },
  })
})

it('parts a file that is asked for by name from the one that depends on it', () => {
  expect(plan({ a: ['b'], b: [] }, [], ['b']).batches).toEqual({ a: 'a,b', b: 'b' })
})

it('ships a cycle that nothing names', () => {
  expect(plan({ a: ['b'], b: ['a'] }).batches).toEqual({ 'a,b': 'a' })
})

it('takes a chain of any depth', () => {
  const graph = Object.fromEntries(
    Array.from({ length: 20_000 }, (_, n) => [`f${n}`, n ? [`f${n - 1}`] : []]),
  )
  expect(plan(graph).roots).toEqual(['f19999'])
})
