import { symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'
import { listAppFiles } from './app-files.ts'

const empty = (paths) => Object.fromEntries(paths.map((path) => [path, '']))

test('lists the app without its tests, tools and dotfiles', async () => {
  const own = ['Module/Blog/Model/app.config.js', 'Module/Blog/manifest.js', 'environment.js', 'index.html']
  const others = [
    '.env',
    '.git/config',
    'Module/Blog/.secret/key.json',
    'Module/Blog/Test/fixture.json',
    'Module/Blog/Model/Post.spec.ts',
    'Module/Blog/Model/__mocks__/Api.js',
    'Module/Blog/login.e2e.js',
    'e2e/users.json',
    'cypress/fixtures/users.json',
    'playwright-report/index.html',
    'test-results/trace.zip',
    'node_modules/a/index.js',
    'loadway/loadway.js',
    'dist/index.html',
    'out/index.html',
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    'vitest.config.mjs',
    'loadway-env.d.ts',
  ]
  const root = await temporaryFolder(empty([...own, ...others]))
  expect(listAppFiles(root, { exclude: ['out'] })).toEqual(own)
})

test('follows links, but not in circles or to nowhere', async () => {
  const root = await temporaryFolder(empty(['Shared/a.js']))
  await symlink(join(root, 'Shared'), join(root, 'Linked'))
  await symlink(root, join(root, 'Shared/Loop'))
  await symlink(join(root, 'gone'), join(root, 'Broken'))
  expect(listAppFiles(root)).toEqual(['Linked/a.js', 'Shared/a.js'])
})

test.each(['Test', 'Tests'])('keeps a module that is named %s', async (name) => {
  const root = await temporaryFolder(empty([`Module/${name}/manifest.js`, `Module/${name}/Test/data.json`]))
  expect(listAppFiles(root)).toEqual([`Module/${name}/manifest.js`])
})

test.each(['app/Module', 'src/modules'])('keeps a module that is named Test in %s', async (folder) => {
  const root = await temporaryFolder(empty([`${folder}/Test/manifest.js`, `${folder}/Test/Test/data.json`]))
  expect(listAppFiles(root)).toEqual([`${folder}/Test/manifest.js`])
})
