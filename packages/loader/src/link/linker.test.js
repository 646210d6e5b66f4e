import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { execFileSync } from 'node:child_process'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { failureOf, memoryServer } from '../../../../tests/support/memory-server.js'
import { Loader } from '../loader.ts'

const loaderOf = (files) => new Loader('/app', memoryServer(files))

async function runNatively(files) {
  const folder = await mkdtemp(join(tmpdir(), 'loadway-'))
  await Promise.all(Object.entries(files).map(([name, text]) => writeFile(join(folder, name), text)))
  const script = `import('./main.mjs').then((main) => console.log(JSON.stringify(main.default)))`
  const output = execFileSync(process.execPath, ['-e', script], { cwd: folder })
  await rm(folder, { recursive: true })
  return JSON.parse(output)
}

const log = { 'log.mjs': 'export default []' }

const GRAPHS = {
  'live bindings': {
    'main.mjs': `import { n, up } from './a.mjs'; import * as a from './a.mjs'; import { m } from './b.mjs'
      const before = n; up(); export default [before, n, a.n, m, { n }, ((n) => n)(9)]`,
    'a.mjs': 'export let n = 0; export function up() { n++ }',
    'b.mjs': `export { n as m } from './a.mjs'`,
  },
  'a reassigned function': {
    'main.mjs': `import { f, swap } from './a.mjs'; swap(); export default f()`,
    'a.mjs': 'export function f() { return 1 }\nexport const swap = () => { f = () => 2 }',
  },
  'a function that is assigned through a pattern': {
    'main.mjs': `import { f, swap } from './a.mjs'; swap(); export default f()`,
    'a.mjs':
      'export function f() { return 1 }\nexport function swap() { ({ all: [f] } = { all: [() => 2] }) }',
  },
  're-exports': {
    'main.mjs': `import * as all from './b.mjs'; export default [Object.keys(all).sort(), all.ns.a, all['x y'], all.b]`,
    'a.mjs': `export const a = 1, b = 2; export default 3`,
    'b.mjs': `export * from './a.mjs'\nexport * as ns from './a.mjs'\nexport { default as "x y" } from './a.mjs'\nexport const b = 'own'`,
  },
  'every kind of declaration': {
    'main.mjs': `import * as all from './a.mjs'; export default Object.keys(all)`,
    'a.mjs': `export const { a, b: [c, d = 1], ...e } = { b: [] }, f = (1, 2), g = 1 +
      2, h = String
      .name,
      i = () => {}
      let notExported, neither
      export var j
      notExported = 1, neither = 2
      export async function* k() {}
      export class L {}
      export { notExported as m }`,
  },
  'every kind of default': {
    'main.mjs': `import a from './a.mjs'; import B from './b.mjs'; import c, { from } from './c.mjs'; import d, * as ns from './d.mjs'
      export default [await a(), new B().length, c, from, d.x, Object.keys(ns)]`,
    'a.mjs': 'export default async function () { return 1 }\n[1].forEach(() => {})',
    'b.mjs': 'export default class extends Array {}\n(() => {})()',
    'c.mjs': 'const c = 3\nexport { c as default, c as from }',
    'd.mjs': '#!/usr/bin/env node\nexport\ndefault\n{ x: this === undefined }',
  },
  'a cycle, with a hoisted function': {
    'main.mjs': `import { early, late } from './a.mjs'; export function hoisted() { return 1 }; export const value = 2; export default [early, late()]`,
    'a.mjs': `import { hoisted, value } from './main.mjs'; export const early = hoisted(); export const late = () => value`,
  },
  'a cycle of stars': {
    'main.mjs': `import * as a from './a.mjs'; import * as b from './b.mjs'; export default [a.b, b.a]`,
    'a.mjs': `export * from './b.mjs'; export const a = 1`,
    'b.mjs': `export * from './a.mjs'; export const b = 2`,
  },
  'top-level await holds up only its importers': {
    ...log,
    'main.mjs': `import log from './log.mjs'; import './after.mjs'; import './sync.mjs'; export default log`,
    'after.mjs': `import log from './log.mjs'; import './slow.mjs'; log.push('after')`,
    'slow.mjs': `import log from './log.mjs'; log.push('start'); try { throw 1 } catch (e) { await new Promise((r) => setTimeout(r, 5)) } log.push('end')`,
    'sync.mjs': `import log from './log.mjs'; log.push('sync')`,
  },
  'import() and import.meta': {
    'main.mjs': `const name = 'a'; const [a, b] = [await import('./a.mjs'), await import(\`./\${name}.mjs\`)]
      const o = { import(x) { return x }, export: 1 }
      export default [a === b, a.a, o.import(2), import.meta.url.endsWith('/main.mjs'), "import x from 'y'"]`,
    'a.mjs': 'export const a = 1',
  },
  'an import cannot be assigned': {
    'main.mjs': `import { a } from './a.mjs'; import { b } from './b.mjs'
      export default [() => (a = 2), () => (b = 2)].map((f) => { try { f() } catch (e) { return e.name } })`,
    'a.mjs': 'export const a = 1',
    'b.mjs': 'export let b = 1',
  },
}

describe('ES modules mean what they mean natively', () => {
  test.each(Object.entries(GRAPHS))('%s', async (_, files) => {
    expect(await loaderOf(files).load('main.mjs')).toEqual(await runNatively(files))
  })
})

test('import and use() mix', async () => {
  const loader = loaderOf({
    'Main.js': `import Old, { part } from './Old'\nimport data from './d.json' with { type: 'json' }
      module.exports = [Old.part, part, data, use('./Default'), use('./Named').x]`,
    'Old.js': 'exports.part = 1',
    'd.json': '2',
    'Default.js': 'export default 3; export const x = 0',
    'Named.js': 'export const x = 4',
  })
  expect(await loader.load('Main')).toEqual([1, 1, 2, 3, 4])
})

test("Vite's import.meta works where it can, and is refused at its line where it cannot", async () => {
  const loader = loaderOf({
    'A.js': 'export default [import.meta.env.DEV, import.meta.env?.VITE_OPTIONAL, import.meta.hot]',
    'B.js': '\nexport default () => import.meta.env.VITE_KEY',
    'C.js': `\n\nexport default import.meta.glob('./*.js')`,
  })
  expect(await loader.load('A')).toEqual([false, undefined, undefined])
  expect(await failureOf(loader.load('B'))).toMatchObject({ code: 'COMPILE_ERROR', line: 2 })
  expect(await failureOf(loader.load('C'))).toMatchObject({ code: 'COMPILE_ERROR', line: 3 })
})

test('a missing export is an error at its import', async () => {
  const loader = loaderOf({ 'Main.js': `\nimport { b } from './A'`, 'A.js': 'export const a = 1' })
  expect(await failureOf(loader.load('Main'))).toMatchObject({
    code: 'MISSING_EXPORT',
    line: 2,
    message: expect.stringMatching(/no export "b". It has: a/),
  })
})

describe('cycles', () => {
  const family = {
    'Base.js': `module.exports = class { child() { return new (use('./Child'))() } other() { return use('./Other') } }`,
    'Child.js': `module.exports = class extends use('./Base') {}`,
    'Other.js': `import Base from './Base'; export default class extends Base {}`,
  }

  test.each([['Base'], ['Child'], ['Other'], ['Child', 'Other', 'Base']])(
    'one that closes in a method works, from %s',
    async (...entries) => {
      const loader = loaderOf(family)
      await Promise.all(entries.map((entry) => loader.load(entry)))
      const Base = await loader.load('Base')
      expect(new Base().child()).toBeInstanceOf(Base)
      expect(Object.getPrototypeOf(new Base().other())).toBe(Base)
    },
  )

  test.each([
    [
      'use()',
      {
        'A.js': `module.exports = use('./B')`,
        'B.js': `module.exports = use('./C')`,
        'C.js': `module.exports = use('./A')`,
      },
    ],
    [
      'import',
      {
        'A.js': `import b from './B'; export default b`,
        'B.js': `import c from './C'; export default c`,
        'C.js': `import a from './A'; export default a`,
      },
    ],
    ['await', { 'A.js': `import './B'`, 'B.js': `await import('./C')`, 'C.js': `import './A'` }],
  ])('a top-level one through %s is an error that prints it', async (_, files) => {
    const error = await failureOf(loaderOf(files).load('A'))
    expect(error.code).toBe('CYCLE')
    expect(error.message).toMatch(
      /A.js -> B.js -> C.js -> A.js|B.js -> C.js -> A.js -> B.js|C.js -> A.js -> B.js -> C.js/,
    )
  })

  test('a file that uses itself', async () => {
    await expect(loaderOf({ 'A.js': `use('./A')` }).load('A')).rejects.toThrow('A.js -> A.js')
  })

  test('handlers that wait for each other fail, and do not hang', async () => {
    const loader = loaderOf({ 'a.inc': './b.inc', 'b.inc': './a.inc' })
    loader.registerExtension('.inc', { handle: (_, path, { load }) => load(path) })
    const errors = await Promise.all([failureOf(loader.load('a.inc')), failureOf(loader.load('b.inc'))])
    expect(errors.map(({ code }) => code)).toEqual(['CYCLE', 'CYCLE'])
  })

  test('a ring of 500 files that closes in a method works from any point', async () => {
    const files = { 'f500.js': `module.exports = { depth: 0, first: () => use('./f0') }` }
    for (let n = 0; n < 500; n++)
      files[`f${n}.js`] = `module.exports = { depth: use('./f${n + 1}').depth + 1 }`
    expect((await loaderOf(files).load('f500')).first().depth).toBe(500)
    expect((await loaderOf(files).load('f100')).depth).toBe(400)
  })
})
