import { expect, test } from 'vitest'
import { blogApp, loadway, manifestWith, snapshotOf } from '../../../../tests/support/command.js'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'

test('declares which parameters each route needs', async () => {
  const root = await temporaryFolder(
    blogApp({
      'Module/Blog/manifest.js': manifestWith([
        "new Route('plain', '/')",
        "new Route('mixed', '/{_locale}/{a?x}/{b?}/{c}/{d?}', {}, {}, {}, { host: '{sub}.test' })",
        `new Route("it's $&", '/{rest<.*/x>}')`,
        "new Route('local', { en: '/about/{id}', fr: '/a-propos/{id}' })",
      ]),
    }),
  )
  expect((await loadway('types', root)).code).toBe(0)
  const lines = snapshotOf(root)
    ['loadway-routes.d.ts'].split('\n')
    .map((line) => line.trim())
  expect(lines).toEqual(
    expect.arrayContaining([
      'plain: {}',
      'mixed: { sub: Value; _locale?: Value | null; a?: Value | null; b: Value; c: Value; d?: Value | null }',
      '/** /blog/{rest<.*\\/x>} */',
      "'it\\'s $&': { rest: Value }",
      'local: { id: Value }',
      "'local.fr': { id: Value }",
    ]),
  )
})

test('keeps a file that it did not write', async () => {
  const root = await temporaryFolder(blogApp({ 'loadway-env.d.ts': '// mine' }))
  const before = snapshotOf(root)
  expect(await loadway('types', root)).toEqual({
    code: 1,
    output: expect.stringContaining('loadway-env.d.ts was not written'),
  })
  expect(snapshotOf(root)).toEqual(before)
})

test('generate keeps them current, and check notices when they are not', async () => {
  const root = await temporaryFolder(blogApp({ 'loadway-routes.d.ts': '// Written by `loadway types`' }))
  expect((await loadway('check', root)).output).toContain(
    'loadway-routes.d.ts: warning: The routes have changed',
  )
  await loadway('generate', 'module', 'Shop', '--root', root)
  expect(snapshotOf(root)['loadway-routes.d.ts']).toContain("'shop.index': {}")
  expect((await loadway('check', root)).output).toContain('no problems')
})
