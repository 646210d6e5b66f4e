import { parse } from 'acorn'
import { expect, it } from 'vitest'
import { findFreeIdentifiers } from './free-identifiers.ts'

function marked(body) {
  const code = `(function () {${body}})`
  const found = findFreeIdentifiers(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), ['x'])
  const letters = [...code]
  for (const { node, role } of found) letters[node.start] = role[0].toUpperCase()
  return letters.join('').slice('(function () {'.length, -2)
}

// V, C and S stand where a free `x` is a value, a callee or a shorthand property.
it.each([
  'V; V.x; a[V]; ({ x: V, [V]: 1, x() {} }); new V()',
  'C(); C`a`; C?.(); V.a()',
  '({ S }); const { x: a = V } = b',
  'x: for (;;) { break x }',
  '{ x; let x } V',
  '{ function x() {} x } V',
  '(() => { x; { var x } }); V',
  '(() => { V; (() => { var x }) })',
  '(function x() { x }); V',
  '(function (a = V) { var x; x })',
  '(function ({ a: [x] }, b = x) { x })',
  '((...x) => x); (({ x }) => ({ x }))',
  '(class x extends a { m() { x } }); (class extends V { x = V; #x; static { var x; x } })',
  'try { V } catch ({ x }) { x } finally { V }',
  'for (const x of a) x; for (let x = 0; x; ) x; for (a in V) V',
  'switch (V) { case 1: x; default: let x }',
  '`x ${V}`; "x"; /x/',
])('%s', (expected) => {
  expect(marked(expected.replace(/[VCS]/g, 'x'))).toBe(expected)
})
