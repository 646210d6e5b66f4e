import { expect, test } from 'vitest'
import { interpolate } from './interpolate.ts'

const STRINGS = {
  app: 'Field notes',
  welcome: 'Welcome to { app }, { :name }',
  ping: 'a { pong }',
  pong: 'b { ping }',
}

function run(text, variables) {
  const strings = new Map(Object.entries({ ...STRINGS, text }))
  const problems = []
  const dictionary = { find: (id) => strings.get(id), report: (problem) => problems.push(problem) }
  return { result: interpolate('text', variables, dictionary), problems }
}

test.each([
  ['Hi { :first :last }!', { first: 'A', last: 'B' }, 'Hi A B!'],
  ['{:a}{\n:a\t:a }', { a: 'x' }, 'xx x'],
  ['{ :first :middle :last }', { first: 'A', middle: null, last: 'B' }, 'A B'],
  ['{ :count :flag }', { count: 0, flag: false }, '0 false'],
  ['{ :user.name }', { user: { name: 'A' } }, 'A'],
  ['[{ :user.name }]', { user: null }, '[]'],
  ['{ :prénom } { :名前 }', { prénom: 'A', 名前: 'B' }, 'A B'],
  ['{ welcome }.', { name: 'A' }, 'Welcome to Field notes, A.'],
  ['{ app :version } { app }', { version: 2 }, 'Field notes 2 Field notes'],
  ['{ unknown }', undefined, 'unknown'],
  ['{ :a }', { a: '{ app } { :a } $& <b>' }, '{ app } { :a } $& <b>'],
  ['{} { } { "a": 1 } { color: red } {', {}, '{} { } { "a": 1 } { color: red } {'],
  ['', {}, ''],
])('%j with %j gives %j', (text, variables, result) => {
  expect(run(text, variables)).toEqual({ result, problems: [] })
})

test.each(['name', 'constructor', '__proto__'])(
  'the missing variable %s stays visible and is reported',
  (name) => {
    expect(run(`{ :${name} }`, {})).toEqual({
      result: `:${name}`,
      problems: [`The string "text" needs the variable "${name}".`],
    })
  },
)

test('a cycle ends, and is reported', () => {
  expect(run('{ ping }')).toEqual({
    result: 'a b ping',
    problems: ['The string "ping" contains itself: text -> ping -> pong -> ping.'],
  })
})
