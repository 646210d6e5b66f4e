import { existsSync, readFileSync, rmSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { delimiter, join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { blogApp, loadway, snapshotOf } from '../support/command.js'
import { installedFiles, provide } from '../support/installed.js'
import { temporaryFolder } from '../support/temporary-folder.js'
import { writeFiles } from '../support/write-files.js'

vi.setConfig({ testTimeout: 180_000 })

const PACKAGES = {
  greeter: {
    'index.js': "export { default as name } from 'helper'",
    'loud.js': "export default 'HELLO'",
    LICENSE: 'The licence of greeter',
  },
  helper: { 'index.js': "module.exports = 'helper'", 'LICENCE.md': 'The licence of helper' },
  clock: { 'index.js': 'export const now = 1' },
  reader: { 'index.js': "module.exports = require('fs').readFileSync" },
  wrapper: { 'index.js': "export { default } from 'reader'" },
  anywhere: {
    'index.js': "exports.read = typeof window === 'undefined' ? require('fs').readFileSync : fetch",
  },
  raw: { 'index.js': "import './Card.vue'", 'Card.vue': '<template><p /></template><script></script>' },
  broken: { 'index.js': "import 'absent'" },
}

const read = (root, path) => readFileSync(join(root, path), 'utf8')
const indexOf = (root) => JSON.parse(read(root, 'loadway-packages/index.json'))
const importing = (request) => ({ 'Module/Blog/Model/Uses.js': `import '${request}'` })

async function appWith(files = {}) {
  const root = await temporaryFolder({ ...blogApp(files), ...installedFiles(PACKAGES) })
  await provide(root)
  return [root, (...args) => loadway(...args, '--root', root)]
}

beforeEach(() => {
  for (const [name, value] of Object.entries({ offline: 'true', audit: 'false', user_agent: 'npm/10' }))
    vi.stubEnv(`npm_config_${name}`, value)
})
afterEach(() => vi.unstubAllEnvs())

describe('add', () => {
  test('lists a package in environment.js, and writes its bundle and the licences of all in it', async () => {
    const [root, run] = await appWith()
    expect(await run('add', 'greeter')).toEqual({
      code: 0,
      output: expect.stringMatching(/greeter +1\.0\.0 +1 kB/),
    })
    expect(read(root, 'environment.js')).toContain("  npmPackages: ['greeter'],\n")
    expect(read(root, 'loadway-packages/LICENSES.txt')).toMatch(/licence of greeter[^]*licence of helper/)
    expect(await run('check')).toMatchObject({ code: 0, output: expect.stringContaining('no problems') })
  })

  test('alone, changes nothing where all is up to date', async () => {
    const [root, run] = await appWith()
    await run('add', 'greeter', 'clock')
    const before = snapshotOf(root)
    expect((await run('add')).code).toBe(0)
    expect(snapshotOf(root)).toEqual(before)
  })

  test('alone, adds the paths and dependencies that the app imports, and drops the paths that it no longer does', async () => {
    const [root, run] = await appWith()
    await run('add', 'greeter')
    await writeFiles(root, { 'Module/Blog/Model/Uses.js': "use('greeter/loud.js'); use('clock')" })
    await run('add')
    expect(Object.keys(indexOf(root).entries)).toEqual(['clock', 'greeter', 'greeter/loud.js'])
    await writeFiles(root, importing('clock'))
    await run('add')
    expect(Object.keys(snapshotOf(join(root, 'loadway-packages'))).join()).not.toContain('loud')
  })

  test('takes a package that asks for Node only where it runs in Node', async () => {
    const [, run] = await appWith()
    expect((await run('add', 'anywhere')).code).toBe(0)
  })

  test('says that Vue needs no adding', async () => {
    const [root, run] = await appWith()
    expect((await run('add', 'vue')).output).toContain('vue comes with Loadway')
    expect(read(root, 'environment.js')).not.toContain('npmPackages')
  })

  test.each([
    ['reader', '"reader" needs Node, and cannot run in a browser: reader imports "fs".'],
    ['wrapper', '"wrapper" needs Node, and cannot run in a browser: reader imports "fs".'],
    ['node:fs', '"node:fs" is a part of Node'],
    ['raw', 'raw ships Card.vue uncompiled'],
    ['broken', 'broken cannot be bundled'],
    ['greeter/quiet.js', 'greeter has no "greeter/quiet.js"'],
    ['a;b', '"a;b" is no package'],
  ])('refuses %s, and leaves the folder as it was', async (name, message) => {
    const [root, run] = await appWith()
    await run('add', 'clock')
    const before = snapshotOf(root)
    expect(await run('add', name)).toEqual({ code: 1, output: expect.stringContaining(message) })
    expect(snapshotOf(root)).toEqual(before)
  })

  test('says what to write where environment.js is computed', async () => {
    const [, run] = await appWith({
      'environment.js': 'module.exports = JSON.parse(\'{"registeredModules":[]}\')',
    })
    expect(await run('add', 'clock')).toEqual({
      code: 1,
      output: expect.stringContaining("npmPackages: ['clock']"),
    })
  })
})

describe('with a package manager', () => {
  async function uninstalledApp(files) {
    const root = await temporaryFolder(blogApp(files))
    const shelf = await temporaryFolder(installedFiles(PACKAGES, '.'))
    return [root, (...args) => loadway(...args, '--root', root), shelf]
  }

  test('npm installs and uninstalls, and a refusal undoes its work', async () => {
    const [root, run, shelf] = await uninstalledApp(importing('clock'))
    const original = snapshotOf(root)
    expect((await run('add', join(shelf, 'reader'))).output).toMatch(/needs Node[^]*Nothing was changed\./)
    expect(snapshotOf(root)).toEqual(original)

    expect((await run('add', join(shelf, 'clock'))).code).toBe(0)
    const installed = read(root, 'package.json')
    expect(Object.keys(JSON.parse(installed).dependencies)).toEqual(['clock'])
    expect((await run('add', join(shelf, 'reader'))).code).toBe(1)
    expect(read(root, 'package.json')).toBe(installed)
    expect(existsSync(join(root, 'node_modules/reader'))).toBe(false)

    expect((await run('remove', 'clock')).output).toContain('Uses.js:1:8 still imports "clock"')
    expect(read(root, 'environment.js')).toBe(original['environment.js'])
    expect(read(root, 'package.json')).not.toContain('clock')
    expect(existsSync(join(root, 'loadway-packages'))).toBe(false)
  })

  test('the lock file says which one, and its failure is shown', async () => {
    const [root, run] = await uninstalledApp({ 'package.json': '{}', 'yarn.lock': '' })
    const tools = await temporaryFolder()
    await writeFile(join(tools, 'yarn'), '#!/bin/sh\necho "yarn was asked to $*"\nexit 1\n', { mode: 0o755 })
    vi.stubEnv('PATH', tools + delimiter + process.env.PATH)
    const before = snapshotOf(root)
    expect(await run('add', 'clock@2')).toEqual({
      code: 1,
      output: expect.stringContaining('asked to add clock@2'),
    })
    expect(snapshotOf(root)).toEqual(before)
  })
})

test('remove suggests the name that was meant', async () => {
  const [, run] = await appWith()
  await run('add', 'clock')
  expect(await run('remove', 'clokc')).toEqual({
    code: 1,
    output: expect.stringContaining('Did you mean "clock"?'),
  })
})

describe('check', () => {
  const edit = (root, path, from, to) => writeFiles(root, { [path]: read(root, path).replace(from, to) })
  const page = '<script type="module">\nimport "greeter"</script>'

  test.each([
    [
      'the folder is missing',
      (root) => rmSync(join(root, 'loadway-packages'), { recursive: true }),
      'It is missing or damaged',
    ],
    [
      'a bundle is missing',
      (root) => rmSync(join(root, 'loadway-packages', indexOf(root).entries.greeter.module)),
      'It is missing.',
    ],
    [
      'package.json asks for another version',
      (root) => edit(root, 'package.json', '"greeter":"^1', '"greeter":"^2'),
      'package.json asks for ^2.0.0',
    ],
    [
      'another version is installed',
      (root) => edit(root, 'node_modules/greeter/package.json', '1.0.0', '1.1.0'),
      '1.1.0 is installed',
    ],
    [
      'a path was not bundled',
      (root) => writeFiles(root, importing('greeter/loud.js')),
      'lacks "greeter/loud.js"',
    ],
    [
      'a package was only installed',
      (root) => writeFiles(root, importing('clock')),
      'run "loadway add clock"',
    ],
    [
      "a page's own script imports a package",
      (root) => writeFiles(root, { 'index.html': page }),
      'index.html: error: The browser runs this script',
    ],
  ])('fails when %s', async (_case, change, message) => {
    const [root, run] = await appWith(importing('greeter'))
    await run('add', 'greeter')
    await change(root)
    expect(await run('check')).toEqual({ code: 1, output: expect.stringContaining(message) })
  })

  test('needs no node_modules', async () => {
    const [root, run] = await appWith(importing('greeter'))
    await run('add', 'greeter')
    rmSync(join(root, 'node_modules'), { recursive: true })
    expect((await run('check')).code).toBe(0)
  })
})
