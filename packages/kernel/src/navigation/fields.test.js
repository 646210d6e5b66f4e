import { queryPairs } from '@loadway/routing/url-encoding'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseQuery } from './fields.ts'

describe('parseQuery', () => {
  it.each([
    ['', {}],
    ['?a=1&b=&c', { a: '1', b: '', c: '' }],
    ['a=x+y%2Bz&b=%2541&c=100%', { a: 'x y+z', b: '%41', c: '100%' }],
    ['a=1&a=2', { a: ['1', '2'] }],
    ['a[]=1', { a: ['1'] }],
    ['a%5B0%5D=1&a%5B1%5D=2', { a: ['1', '2'] }],
    ['a[b][]=1&a[b][]=2&a[c]=3', { a: { b: ['1', '2'], c: '3' } }],
    ['a[999999999]=1', { a: { 999999999: '1' } }],
    ['a[1]=x&a[]=y', { a: { 1: 'x', 2: 'y' } }],
    ['a=1&a[b]=2', { a: { b: '2' } }],
    ['a[=1&[b]=2&c[d]e=3', { 'a[': '1', '[b]': '2', 'c[d]e': '3' }],
  ])('reads %j', (query, fields) => {
    expect(parseQuery(query)).toEqual(fields)
  })

  it('has no prototype, and gives no way to one', () => {
    const fields = parseQuery('__proto__[a]=1&b[__proto__][a]=1&constructor[prototype][a]=1')
    expect(Object.keys(fields)).toEqual(['constructor'])
    expect([fields.toString, {}.a]).toEqual([undefined, undefined])
  })

  it('takes endless nesting as a plain name', () => {
    const name = `a${'[]'.repeat(30_000)}`
    expect(parseQuery(`${name}=1`)).toEqual({ [name]: '1' })
  })

  it('reads back what the router writes', () => {
    const name = fc.stringMatching(/^[a-z][a-z +&=%é]{0,5}$/)
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.string({ unit: 'grapheme' }),
        fc.array(tie('value'), { minLength: 1, maxLength: 3 }),
        fc.dictionary(name, tie('value'), { minKeys: 1, maxKeys: 3 }),
      ),
    }))
    const roundTrip = fc.property(name, value, (key, given) => {
      expect(parseQuery(queryPairs(key, given).join('&'))).toEqual({ [key]: given })
    })
    fc.assert(roundTrip, { seed: 1, numRuns: 300 })
  })
})
