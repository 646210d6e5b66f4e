// @vitest-environment happy-dom
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sortElements } from './sort-elements.ts'

test('any order is reached from any other, and the first element that may stay is not moved', () => {
  const ids = [...'abcdefgh']
  const all = fc.shuffledSubarray(ids, { minLength: ids.length })
  const property = fc.property(fc.shuffledSubarray(ids), all, all, (present, wanted, staying) => {
    const parent = document.createElement('div')
    const elements = new Map(ids.map((id) => [id, Object.assign(document.createElement('i'), { id })]))
    const pick = (list) => list.map((id) => elements.get(id))
    parent.append(...pick(present))
    const moved = []
    const insertBefore = parent.insertBefore.bind(parent)
    parent.insertBefore = (element, next) => moved.push(element.id) && insertBefore(element, next)

    sortElements(parent, pick(wanted), pick(staying))
    expect([...parent.children].map(({ id }) => id)).toEqual(wanted)
    expect(moved).not.toContain(staying.find((id) => present.includes(id)))
    moved.length = 0
    sortElements(parent, pick(wanted), pick(staying))
    expect(moved).toEqual([])
  })
  fc.assert(property, { seed: 1 })
})
