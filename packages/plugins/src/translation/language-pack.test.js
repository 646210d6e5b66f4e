import { expect, test } from 'vitest'
import { readLanguagePack } from './language-pack.ts'

test.each([
  ['en.js', { locale: 'en', resources: { a: 'A' } }, { a: 'A' }],
  ['en.js', { resources: { a: 'A' } }, { a: 'A' }],
  ['en.js', { a: 'A' }, { a: 'A' }],
  ['en.json', { locale: 'en', resources: { a: 'A' } }, { a: 'A' }],
  ['en.json', { locale: 'Language', resources: 'Links' }, { locale: 'Language', resources: 'Links' }],
  ['en.json', { resources: { title: 'Links' } }, { 'resources.title': 'Links' }],
  ['en.json', { a: { b: ['x'] }, n: 0, empty: '', todo: null }, { 'a.b.0': 'x', n: '0', empty: '' }],
  ['en.json', {}, {}],
])('%s holding %j', (filename, value, strings) => {
  expect(Object.fromEntries(readLanguagePack(value, filename))).toEqual(strings)
})

test.each([
  ['en.js', {}, 'en.js is not a language pack. Export'],
  ['en.js', { locale: 'en', resource: { a: 'A' } }, 'en.js is not a language pack'],
  ['en.json', ['A'], 'en.json is not a language pack. Write'],
  ['en.json', null, 'en.json is not a language pack'],
  ['en.js', { resources: { a: { b() {} } } }, 'en.js: "a.b" is a function'],
])('%s holding %j is refused', (filename, value, message) => {
  expect(() => readLanguagePack(value, filename)).toThrow(message)
})
