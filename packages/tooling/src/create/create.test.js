import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { blogApp, loadway, snapshotOf } from '../../../../tests/support/command.js'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'
import { packageRoot } from '../package-root.ts'
import { browserFolder } from './browser-folder.ts'

const read = (...path) => readFileSync(join(...path), 'utf8')

describe('create', () => {
  test.each([
    ['My "App" <b> $&', 'my-app-b', 'My app b'],
    ['café_été', 'cafe-ete', 'Café été'],
    ['日本語', 'loadway-app', '日本語'],
    ['loadway', 'loadway-app', 'Loadway'],
    ['007', '007', '007'],
  ])('makes a sound app in a folder named %s', async (folder, name, title) => {
    const root = join(await temporaryFolder(), 'new', folder)
    expect((await loadway('create', root, '--yes')).code).toBe(0)
    expect(JSON.parse(read(root, 'package.json')).name).toBe(name)
    expect(read(root, 'index.html')).toContain(`<title>${title}</title>`)
    expect(await loadway('check', root)).toEqual({ code: 0, output: expect.stringContaining('no problems') })
  })

  test('from a checkout, points at that checkout', async () => {
    const root = await temporaryFolder()
    await loadway('create', root, '--ts')
    expect(JSON.parse(read(root, 'package.json')).devDependencies.loadway).toBe(`file:${packageRoot()}`)
    expect(read(root, '.npmrc')).toBe('install-links=true\n')
    expect(snapshotOf(join(root, 'loadway'))).toEqual(snapshotOf(browserFolder()))
  })

  test('takes a fresh repository for empty, and keeps its files', async () => {
    const files = { '.git/HEAD': 'ref', '.gitignore': 'mine', LICENSE: 'MIT' }
    const root = await temporaryFolder(files)
    expect((await loadway('create', root)).code).toBe(0)
    expect(snapshotOf(root)).toMatchObject(files)
  })

  test.each([
    ['.', 'is not empty (it holds index.html)'],
    ['index.html', 'is a file'],
  ])('refuses %s, and changes nothing', async (path, cause) => {
    const root = await temporaryFolder({ 'index.html': 'mine' })
    expect(await loadway('create', join(root, path))).toEqual({
      code: 1,
      output: expect.stringContaining(cause),
    })
    expect(snapshotOf(root)).toEqual({ 'index.html': 'mine' })
  })
})

describe('refresh', () => {
  test("replaces the copy and its old chunks, and keeps the user's files", async () => {
    const root = await temporaryFolder(
      blogApp({
        'loadway/loadway.js': 'old',
        'loadway/gone-Ab3_x9Qz.js': 'old',
        'loadway/.htaccess': 'mine',
        'loadway/my-polyfill.js': 'mine',
      }),
    )
    expect((await loadway('refresh', root)).code).toBe(0)
    expect(snapshotOf(join(root, 'loadway'))).toEqual({
      ...snapshotOf(browserFolder()),
      '.htaccess': 'mine',
      'my-polyfill.js': 'mine',
    })
  })

  test('adds a copy to an app that has none', async () => {
    const root = await temporaryFolder(blogApp())
    await loadway('refresh', root)
    expect(read(root, 'loadway/loadway.js')).toBe(read(browserFolder(), 'loadway.js'))
  })

  test('leaves alone a folder of that name which is something else', async () => {
    const root = await temporaryFolder(blogApp({ 'loadway/package.json': '{}' }))
    expect(await loadway('refresh', root)).toEqual({
      code: 1,
      output: expect.stringContaining('is not a copy'),
    })
    expect(snapshotOf(join(root, 'loadway'))).toEqual({ 'package.json': '{}' })
  })
})
