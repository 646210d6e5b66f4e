import { describe, expect, test, vi } from 'vitest'
import { failureOf, memoryServer } from '../../../tests/support/memory-server.js'
import { Loader } from './loader.ts'

function setUp(files, options) {
  const server = memoryServer(files)
  return { ...server, loader: new Loader('/app', { fetch: server.fetch, ...options }) }
}

describe('paths', () => {
  test('a file is fetched and evaluated once, however it is spelled', async () => {
    const { loader, requests } = setUp({ 'A/B.js': 'module.exports = {}' })
    const spellings = [
      'A/B',
      '/A/B',
      'A/B.js',
      'A//B',
      'A/./B',
      'A/C/../B',
      'A\\B',
      'A/B.js?v=2',
      'A/../../app/A/B',
    ]
    const values = await Promise.all(spellings.map((path) => loader.load(path)))
    expect(new Set(values).size).toBe(1)
    expect(requests).toEqual(['A/B.js'])
  })

  test('a query that is no cache-buster selects other content', async () => {
    const { loader } = setUp({ 'page.json': (_, search) => new Response(JSON.stringify(search)) })
    expect(await loader.bulkLoad(['page.json?n=1', 'page.json?n=2'])).toEqual(['?n=1', '?n=2'])
  })

  test('use() starts at the calling file or at the base path', async () => {
    const { loader } = setUp({
      'A/B/Main.js': `module.exports = [use('./One'), use('../Two'), use('./../Two'), use('/Three'), use('A/Two')]`,
      'A/B/One.js': 'module.exports = 1',
      'A/Two.js': 'module.exports = 2',
      'Three.js': 'module.exports = 3',
    })
    expect(await loader.load('A/B/Main')).toEqual([1, 2, 2, 3, 2])
  })

  test.each(['a b.js', 'café.js', '100%.js', 'a%20b.js', 'c#.js', '日本.js', 'UP.JS', 'a+b&c.js'])(
    'the name %s',
    async (name) => {
      const { loader } = setUp({
        'Main.js': `module.exports = use('./${name}')`,
        [name]: 'module.exports = __filename',
      })
      expect(await loader.load('Main')).toBe(name)
    },
  )

  test('with a base path, load() refuses a relative path; without one it takes the path as given', async () => {
    const { loader, fetch } = setUp({ 'X.js': `module.exports = use('./Y')`, 'Y.js': 'module.exports = 1' })
    await expect(loader.load('./X.js')).rejects.toMatchObject({
      code: 'INVALID_PATH',
      message: expect.stringMatching(/resolveFilename/),
    })
    await expect(loader.load(undefined)).rejects.toMatchObject({ code: 'INVALID_PATH' })
    expect(await new Loader(undefined, { fetch }).load('./app/X.js')).toBe(1)
    expect(await new Loader(undefined, { fetch }).load('http://localhost/app/X')).toBe(1)
  })

  test('resolveFilename', () => {
    const loader = new Loader()
    expect(loader.resolveFilename('./MyFile.js', 'Path/To/File.js')).toBe('Path/To/MyFile.js')
    expect(loader.resolveFilename('./../X', 'Path/To/File.js')).toBe('Path/X')
    expect(loader.resolveFilename('../X', 'File.js')).toBe('../X')
    expect(loader.resolveFilename('A/B', 'Path/File.js')).toBe('A/B')
  })
})

describe('class files', () => {
  test('use() works in an extends clause, an object literal and a method', async () => {
    const { loader } = setUp({
      'M/Child.js': `module.exports = class extends use('./Base') { data = { n: use('./n.json') }; late() { return use('./Late') } }`,
      'M/Base.js': 'module.exports = class Base { base = true }',
      'M/Late.js': `module.exports = 'late'`,
      'M/n.json': '7',
    })
    const child = new (await loader.load('M/Child'))()
    expect({ ...child }).toEqual({ base: true, data: { n: 7 } })
    expect([child.late(), child.__dirname, child.__filename]).toEqual(['late', 'M', 'M/Child.js'])
    expect(await loader.load(child.__dirname + '/Late')).toBe('late')
    expect(Object.keys(Object.getPrototypeOf(child))).toEqual([])
  })

  test('a computed path works once its file is loaded', async () => {
    const { loader } = setUp({
      'Main.js': `module.exports = (name) => use('./' + name)`,
      'X.js': 'module.exports = 1',
    })
    const pick = await loader.load('Main')
    expect(() => pick('X')).toThrow(/NOT_LOADED.*loader\.load\(\)/)
    await loader.load('X')
    expect(pick('X')).toBe(1)
  })

  test('definitions and built-ins come before paths', async () => {
    const { loader, requests } = setUp({
      'M/A/Main.js': `module.exports = [use('config'), use('./Api'), use('ElentraJS/Routing/Route'),
        use('../../EntradaJS/Routing/Route.js'), use('Loadway' + '/Other')]`,
    })
    loader.define('config', 0)
    loader.define('M/A/Api.js', 'fake')
    loader.provide('Routing/Route', async () => 'route')
    loader.provide('Other', () => 'other')
    expect(await loader.load('M/A/Main')).toEqual([0, 'fake', 'route', 'route', 'other'])
    expect(requests).toEqual(['M/A/Main.js'])
  })

  test.each([
    `function use(x) { return x }\nmodule.exports = use('own')`,
    `const use = (x) => x\nmodule.exports = use('own')`,
    `const { use } = { use: (x) => x }\nmodule.exports = use('own')`,
    `module.exports = ((use) => use('own'))((x) => x)`,
    `module.exports = (function (use) { return use(use('own')) })((x) => x) + use('./Empty')`,
    `import { use } from './Own'\nexport default use('own')`,
  ])('a file may declare its own use: %s', async (text) => {
    const { loader } = setUp({
      'Main.js': text,
      'Empty.js': `module.exports = ''`,
      'Own.js': 'export const use = (x) => x',
    })
    expect(await loader.load('Main')).toBe('own')
  })

  test('a UMD library gets its packages, and ignores an AMD loader and what only Node has', async () => {
    vi.stubGlobal(
      'define',
      Object.assign(() => {}, { amd: true }),
    )
    const { loader, requests } = setUp({
      'lib.min.js': `(function (root, make) {
        if (typeof define === 'function' && define.amd) define(['dep'], make)
        else if (typeof exports === 'object') make(exports, require('dep'))
      })(this, function (exports, dep) { try { require('fs') } catch {} exports.sum = dep + 1 })`,
    })
    loader.define('dep', 1)
    expect(await loader.load('lib.min.js')).toEqual({ sum: 2 })
    expect(requests).toEqual(['lib.min.js'])
    vi.unstubAllGlobals()
  })

  test('an empty file gives a warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    await setUp({ 'A.js': '\n' }).loader.load('A')
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('A.js: The file is empty'))
    warn.mockRestore()
  })

  test('a TypeScript namespace may hold types, and its values are not dropped in silence', async () => {
    const { loader } = setUp({
      'Types.ts': `namespace A { export type T = 1 }\ndeclare namespace B { export const b: 1 }\nexport default 1`,
      'Values.ts': `export function f() {}\nexport namespace f.inner { export const version = 1 }`,
    })
    expect(await loader.load('Types.ts')).toBe(1)
    await expect(loader.load('Values.ts')).rejects.toMatchObject({ code: 'COMPILE_ERROR', line: 2 })
  })

  test('TypeScript, and scriptExtension', async () => {
    const { loader } = setUp({
      'Main.ts': `import type { T } from './types'\nimport { U } from './types'\nenum E { A = 2 }
        export default class { constructor(private n: T<U> = use<number>('./N') * E.A) {} }`,
      'N.ts': 'module.exports = 21 as number',
    })
    await loader.configure({ scriptExtension: '.ts' })
    expect(new (await loader.load('Main'))().n).toBe(42)
  })
})

describe('fetching', () => {
  test('a dependency is requested when the text that names it arrives, whatever its siblings do', async () => {
    const { loader, requests } = setUp(
      {
        'Main.js': `use('./Stalled'); use('./Quick')`,
        'Stalled.js': () => new Promise(() => {}),
        'Quick.js': `import './Deep'`,
        'Deep.js': `use('./Deeper')`,
        'Deeper.js': `module.exports = 'ok'`,
      },
      { timeout: 2000 },
    )
    loader.load('Main').catch(() => {})
    await expect.poll(() => requests).toContain('Deeper.js')
    expect(await loader.load('Deeper')).toBe('ok')
  })

  test('files run in the order in which they are named, not in which they arrive', async () => {
    const slow = () => new Promise((resolve) => setTimeout(resolve, 30, new Response(`use('log').push('a')`)))
    const { loader } = setUp({
      'Main.js': `use('./A'); use('./B')`,
      'A.js': slow,
      'B.js': `use('log').push('b')`,
    })
    const log = []
    loader.define('log', log)
    await loader.load('Main')
    expect(log).toEqual(['a', 'b'])
  })

  test('prefetch fetches a whole graph and runs none of it', async () => {
    const { loader, requests } = setUp({
      'A.js': `use('./B')`,
      'B.js': `use('log').push(use('./c.md'))`,
      'c.md': 'c',
    })
    const log = []
    loader.define('log', log)
    loader.registerExtension('.md', { handle: (_, text) => log.push('handled') && text })
    loader.prefetch('A')
    await expect.poll(() => requests).toEqual(['A.js', 'B.js', 'c.md'])
    expect(log).toEqual([])
    await loader.load('A')
    expect([log, requests.length]).toEqual([['handled', 'c'], 3])
  })

  test('a chain 2,000 deep and a graph of 5,000 load', async () => {
    const files = { 'c2000.js': 'module.exports = 0' }
    for (let n = 0; n < 2000; n++) files[`c${n}.js`] = `module.exports = use('./c${n + 1}') + 1`
    for (let n = 0; n < 5000; n++) {
      const children = [1, 2, 3, 4].map((k) => n * 4 + k).filter((k) => k < 5000)
      files[`g${n}.js`] =
        `use('./c1999'); module.exports = 1 ${children.map((k) => `+ use('./g${k}')`).join('')}`
    }
    const { loader, requests } = setUp(files)
    expect(await loader.bulkLoad(['c0', 'g0'])).toEqual([2000, 5000])
    expect(requests).toHaveLength(7001)
  })

  test('a graph without end is refused', async () => {
    const fetch = async (url) =>
      new Response(`use('./${parseInt(url.slice(1)) * 2}'); use('./${parseInt(url.slice(1)) * 2 + 1}')`)
    const loader = new Loader('/', { fetch })
    expect(await failureOf(loader.load('1'))).toMatchObject({ code: 'TOO_MANY_FILES' })
    expect(await loader.load('1.js?raw')).toBe(`use('./2'); use('./3')`)
  })
})

describe('handlers', () => {
  test('an object, a class, a plain value, bytes, and the longest extension', async () => {
    const { loader } = setUp({ 'a.md': 'text', 'a.doc.MD': 'text', 'a.bin': new Uint8Array([0xff, 0]) })
    loader.registerExtension('.md', { handle: async (filename, file) => `${filename}:${file}` })
    loader.registerExtension(
      '.doc.md',
      class {
        handle() {
          return 'longest'
        }
      },
    )
    loader.registerExtension('bin', { accepts: 'bytes', handle: (_, bytes) => [...bytes] })
    expect(await loader.bulkLoad(['a.md', 'a.doc.MD', 'a.bin'])).toEqual(['a.md:text', 'longest', [255, 0]])
  })

  test('a handler loads, reads and locates files beside its own', async () => {
    const { loader } = setUp({ 'D/a.page': '', 'D/b.json': '[1]' })
    loader.registerExtension('.page', {
      handle: async (_name, _file, { load, read, url }) => [
        await load('./b.json'),
        await read('./b.json'),
        url('./c d.png'),
      ],
    })
    expect(await loader.load('D/a.page')).toEqual([[1], '[1]', 'file:///app/D/c%20d.png'])
  })

  test('built-in handlers can be overridden', async () => {
    const { loader } = setUp({ 'A.js': 'a', 'b.json': 'b' })
    for (const extension of ['', '.json']) loader.registerExtension(extension, { handle: (_, file) => file })
    expect(await loader.bulkLoad(['A', 'b.json'])).toEqual(['a', 'b'])
  })

  test('the handlers of environment.js load on first use, unless they override', async () => {
    const { loader, requests } = setUp({
      'H/Md.js': 'module.exports = class { n = 0; handle(_, text) { return text + ++this.n } }',
      'H/Json.js': `const prefix = use('./prefix.json'); module.exports = { handle: (_, text) => prefix + text }`,
      'H/prefix.json': '">"',
      'a.md': 'a',
      'b.md': 'b',
      'c.json': 'c',
    })
    await loader.configure({ handlers: { '.md': 'H/Md', '.json': './H/Json' } })
    expect(requests).not.toContain('H/Md.js')
    expect(await loader.bulkLoad(['a.md', 'b.md', 'c.json'])).toEqual(['a1', 'b2', '>c'])
  })

  test('an image is its URL, and ?raw and ?url work on any file', async () => {
    const { loader, requests } = setUp({ 'a.xyz': 'text' })
    expect(await loader.bulkLoad(['a.png', 'a.xyz?url', 'a.xyz?raw'])).toEqual([
      'file:///app/a.png',
      'file:///app/a.xyz',
      'text',
    ])
    expect(requests).toEqual(['a.xyz'])
  })

  test('what is no handler is refused', () => {
    expect(() => new Loader().registerExtension('.md', () => {})).toThrow(
      /INVALID_HANDLER.*handle\(filename, file\)/,
    )
  })
})

test('invalidate forgets a file and all that need it', async () => {
  const files = { 'A.js': `module.exports = use('./b.json')`, 'b.json': '1', 'C.js': 'module.exports = {}' }
  const { loader } = setUp(files)
  const [, other] = await loader.bulkLoad(['A', 'C'])
  files['b.json'] = '2'
  expect(loader.invalidate('b.json')).toEqual(['b.json', 'A.js'])
  expect(await loader.load('A')).toBe(2)
  expect(await loader.load('C')).toBe(other)
})

test('destroy stops the loads that are under way', async () => {
  const { loader } = setUp({ 'A.js': `use('log').push('ran')` })
  const log = []
  loader.define('log', log)
  const loading = failureOf(loader.load('A'))
  loader.destroy()
  expect([(await loading).code, log]).toEqual(['NOT_LOADED', []])
})
