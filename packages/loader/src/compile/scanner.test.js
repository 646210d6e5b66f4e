import { parse } from 'acorn'
import { full } from 'acorn-walk'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileScript } from './compile-script.ts'
import { scanRequests, scanScript } from './scanner.ts'

const requestsOf = (text) => scanScript(text).map(({ request }) => request)

test.each([
  [`// use('a')\n/* use('b') */`, []],
  [`"use('a')"; 'use("b")'; \`use('c')\`; /use('d')/`, []],
  [`app.use('a'); app?.use('b'); app\n  .use('c'); reuse('d'); this.#use('e')`, []],
  [`use(name); use('a' + b); use(\`\${c}\`)`, []],
  [`\`\${use('a')} use('b')\``, ['a']],
  [`x = a / use('a') / 2; if (x) /use('b')/.test(y)`, ['a']],
  [`use (\n/* why */ "a",\n); use(\`b\`); [...use('c')]; use('\\x64\\u{e9}\\'')`, ['a', 'b', 'c', "dé'"]],
  [`({ use: 1, use(x) {} }); use('a'); use('a')`, ['a']],
  [
    `import 'a'; import b, * as c from 'b'; export * as d from 'd'; export { e } from 'e'; export { f }`,
    ['a', 'b', 'd', 'e'],
  ],
  [
    `import type A from 'a'; import type { B } from 'b'; export type { C } from 'c'; import type from 'd'`,
    ['d'],
  ],
  [`use<Map<string, number>>('a')`, ['a']],
  [`function f(require) { require('./a') } require('./b')`, ['./b']],
])('%s', (text, requests) => {
  expect(requestsOf(text)).toEqual(requests)
})

test('it gives the place of a call, and the names that are read from it', () => {
  expect(scanScript(`/*\r\n*/ const { ref, h: make } = use('vue')\nconst { a, ...b } = use('x')`)).toEqual([
    { request: 'vue', line: 2, column: 29, names: ['ref', 'h'] },
    { request: 'x', line: 3, column: 21 },
  ])
})

const name = fc.stringMatching(/^[a-z]{1,6}$/)
const gap = fc.constantFrom('', ' ', '\n', '\r\n', ` /* use('no') */ `, ` // it's use('no')\n`)
const fill = (templates, ...parts) =>
  fc
    .tuple(fc.constantFrom(...templates), ...parts)
    .map(([template, ...values]) => template.replace(/%(\d)/g, (_, n) => values[n]))

const { statement } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { depthSize: 'medium' },
    fill(
      [`use%1('%0')`, `use(%1"%0"%1)`, 'use(`%0`)', `app%1.use('%0')`, `app?.%1use('%0')`, `use('%0' + x)`],
      name,
      gap,
    ),
    fill(
      [
        `"use('%0')"`,
        `'\\'use("%0")'`,
        `/use('%0')/g`,
        `/['/"]use('%0')/`,
        "`use('%0') \\${`",
        `'//'`,
        `"/*"`,
        '1.',
        'x++',
      ],
      name,
    ),
    fill(
      [
        '%0 /%2 %1',
        '(%0) / (%1) / 2',
        '[%0,%2%1]',
        '({ use: %0, k: %1 })',
        '`a${%0}`+`${%2%1}use("t")`',
        '(() => %0)',
        'f(%0,%2...%1)',
        '(x ? %0 : %1)',
        '(typeof %0)',
        '({} / %0)',
        '(class extends (%0) { use(a) { return %1 } })',
      ],
      tie('expression'),
      tie('expression'),
      gap,
    ),
  ),
  statement: fill(
    [
      'x = %0;',
      'if (%0) /use("r")/.test(%1);',
      '{ %0 } /use("r")/.test(%1);',
      'while (x) { y = %0 }',
      ';(function () { return %0 })();',
      `import '%2';`,
      `export * from "%2";`,
      `import%3{}%3from%3'%2';`,
    ],
    tie('expression'),
    tie('expression'),
    name,
    gap,
  ),
}))

function parsedRequests(program) {
  const found = []
  full(program, (node) => {
    const [first] = node.callee?.name === 'use' ? node.arguments : []
    if (node.source) found.push(node.source.value)
    if (typeof first?.value === 'string') found.push(first.value)
    if (first?.quasis?.length === 1) found.push(first.quasis[0].value.cooked)
  })
  return new Set(found)
}

test('it agrees with a real parser, and so does the compile step, which keeps every line', async () => {
  const property = fc.asyncProperty(
    fc.array(statement, { minLength: 1, maxLength: 5 }),
    async (statements) => {
      const text = statements.join('\n')
      let program
      try {
        program = parse(text, { ecmaVersion: 'latest', sourceType: 'module' })
      } catch {
        fc.pre(false)
      }
      const { script, dependencies } = await compileScript(text)
      expect(new Set(requestsOf(text))).toEqual(parsedRequests(program))
      expect(new Set(dependencies.map(({ request }) => request))).toEqual(parsedRequests(program))
      expect(script.code.split('\n')).toHaveLength(text.split('\n').length + 1)
      parse(`(${script.code})`, { ecmaVersion: 'latest' })
    },
  )
  await fc.assert(property, { seed: 20261220, numRuns: 2000 })
})

test('it accepts any text', () => {
  const piece = fc.constantFrom(
    'use',
    'import',
    'export',
    'const',
    'from',
    '(',
    ')',
    '{',
    '}',
    '`',
    '${',
    "'a'",
    '=',
    '=>',
    '<',
    ',',
    ' ',
  )
  fc.assert(
    fc.property(fc.array(piece, { size: 'medium' }), (pieces) => Array.isArray(scanScript(pieces.join(' ')))),
    { seed: 1, numRuns: 2000 },
  )
  expect(requestsOf(`const big = '${'x\\n'.repeat(2_000_000)}'; use('a')`)).toEqual(['a'])
})

test.each([
  ['at the top', `const A = use('./A')\n${'work()\n'.repeat(9)}`, ['./A']],
  ['in the last method', `${'work()\n'.repeat(9)}class B { a() { return use('./A') } }`, ['./A']],
  ['over several lines', `use(\n\n  './A',\n)\n${'work()\n'.repeat(9)}`, ['./A']],
  ['in imports', `import {\n a,\n b,\n c,\n d\n} from\n './A'\nimport './B'\nwork()`, ['./A', './B']],
  ['hidden by a later declaration', `use('./A')\n${'work()\n'.repeat(9)}function use() {}`, []],
  ['nowhere', 'work()', []],
])('the head start finds the requests %s', (_, text, requests) => {
  expect(scanRequests(text)).toEqual(requests)
})
