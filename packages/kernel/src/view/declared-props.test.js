import { describe, expect, it } from 'vitest'
import { declaredProps } from './declared-props.ts'

describe('declaredProps', () => {
  it('finds props in lists, objects, mixins and bases, however they are spelt', () => {
    const component = {
      props: ['some-id'],
      mixins: [{ extends: { props: { tab: String } } }],
      extends: { props: ['toString'] },
    }
    expect(declaredProps(component, { someId: '1', tab: 'a', other: 'b' })).toEqual({ someId: '1', tab: 'a' })
  })

  it.each([
    [Number, '12', 12],
    [{ type: Number }, '-1.5', -1.5],
    [Number, '12345678901234567890', '12345678901234567890'],
    [Number, 'abc', 'abc'],
    [[Number, String], '12', '12'],
    [null, '12', '12'],
  ])('gives a number only where that is declared and exact (case %#)', (id, given, value) => {
    expect(declaredProps({ props: { id } }, { id: given }).id).toBe(value)
  })
})
