import { expect, test } from 'vitest'
import { failureOf, memoryServer } from '../../../../tests/support/memory-server.js'
import { Loader } from '../loader.ts'

function setUp(files) {
  const server = memoryServer(files)
  return { ...server, loader: new Loader('/app', { fetch: server.fetch }) }
}

const status = (code) => () => new Response('', { status: code })

test('what resolves at once costs no further request', async () => {
  const { loader, requests } = setUp({
    'A.js': `import './B'\nimport './C.js'`,
    'B.js': 'export {}',
    'B.ts': 'export {}',
    'C.js': 'export {}',
  })
  await loader.load('A')
  expect(requests.sort()).toEqual(['A.js', 'B.js', 'C.js'])
})

test('all forms of a path are one module, and those who ask together share the tries', async () => {
  const { loader, requests } = setUp({
    'A.js': `export { default } from './lib'`,
    'B.js': `export { default } from './lib/'`,
    'C.js': `export { default } from './lib/index.js'`,
    'lib/index.ts': 'export default {} as object',
  })
  const values = await loader.bulkLoad(['A', 'B', 'C', 'lib', 'lib/index', 'lib/index.ts'])
  expect(new Set(values).size).toBe(1)
  const tries = requests.filter((path) => /^lib(\.\w+|\/index\.ts)$/.test(path))
  expect(tries).toEqual([...new Set(tries)])
})

test('files that are found by trying run in the order in which they are named, and may form a cycle', async () => {
  const { loader } = setUp({
    'main.js': `import './slow'\nimport './quick'\nexport { log as default } from './log'`,
    'slow/index.mjs': `import { log } from '../log'\nimport '../main'\nlog.push('slow')`,
    'quick.js': `import { log } from './log'\nlog.push('quick')`,
    'log.ts': 'export const log: string[] = []',
  })
  expect(await loader.load('main')).toEqual(['slow', 'quick'])
})

test.each([
  ["an app's page", () => new Response('<!doctype html><title>App</title>')],
  ['403', status(403)],
])('a server may answer a missing file with %s', async (_name, answer) => {
  const { loader } = setUp({ 'A.js': answer, 'A.ts': 'export default 1' })
  expect(await loader.load('A')).toBe(1)
})

test.each([
  ['HTTP_ERROR', { 'A.js': status(500) }],
  ['HTTP_ERROR', { 'A.ts': status(500) }],
  ['SYNTAX_ERROR', { 'A.js': 'class {' }],
  ['NOT_FOUND', { 'A.js': `use('./Gone.vue?raw')` }],
])('no later form stands in for a file that fails with %s', async (code, files) => {
  const { loader } = setUp({ ...files, 'A/index.js': 'export default 1' })
  expect((await failureOf(loader.load('A'))).code).toBe(code)
})

test('a path with no file is reported as it was named, and may be tried again', async () => {
  const files = { 'A.js': `import B from './B'\nexport default B` }
  const { loader } = setUp(files)
  expect(await failureOf(loader.load('A'))).toMatchObject({ code: 'NOT_FOUND', chain: ['A.js', 'B.js'] })
  files['B.ts'] = 'export default 1'
  expect(await loader.load('A')).toBe(1)
})

test('an alias is a whole first segment, and the longest wins', async () => {
  const { loader } = setUp({ 'src/a.json': '1', 'lib/ui/a.json': '2', '@scope/a.json': '3' })
  await loader.configure({ pathAliases: { '@': 'src', '@/ui': './lib/ui/' } })
  expect(await loader.bulkLoad(['@/a.json', '@/ui/a.json', '@scope/a.json'])).toEqual([1, 2, 3])
})

test('without pathAliases, the error for @/x names the key', async () => {
  const { loader } = setUp({ 'A.js': `import '@/x'` })
  expect((await failureOf(loader.load('A'))).message).toContain("add pathAliases: { '@': 'src' }")
})

test.each(['const { VITE_X } = import.meta.env', 'import.meta.env.VITE_X', `import.meta.env['VITE_X']`])(
  '%s is an error until importMetaEnv has the key',
  async (code) => {
    const { loader } = setUp({ 'A.js': `\n${code}\nexport default 1` })
    const message = expect.stringContaining('Add VITE_X to "importMetaEnv"')
    expect(await failureOf(loader.load('A'))).toMatchObject({ line: 2, message })
    await loader.configure({ importMetaEnv: { VITE_X: undefined } })
    expect(await loader.load('A')).toBe(1)
  },
)

test('a UMD file that is imported for its global still has a value for those who ask', async () => {
  const { loader } = setUp({
    'A.js': `import './umd.js'\nexport default globalThis.umdProbe`,
    'umd.js': `typeof module === 'object' ? (module.exports = 'value') : (this.umdProbe = 'global')`,
  })
  expect([await loader.load('A'), await loader.load('umd')]).toEqual(['global', 'value'])
  delete globalThis.umdProbe
})

test.each([{ '@/*': 'src/*' }, { '@': ['src'] }])('%j is refused as pathAliases', async (pathAliases) => {
  const { message } = await failureOf(setUp({}).loader.configure({ pathAliases }))
  expect(message).toMatch(/environment\.js.*"pathAliases".*\{ '@': 'src' \}/)
})
