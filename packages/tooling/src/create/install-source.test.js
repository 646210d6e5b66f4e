import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'
import { installSource } from './install-source.ts'
import { repack } from './repack.ts'

const NPM = 'project/node_modules/loadway'
const PNPM = 'project/node_modules/.pnpm/loadway@file+x/node_modules/loadway'

async function sourceOf(installed, declared, locked) {
  const lock = { packages: { 'node_modules/loadway': { resolved: locked } } }
  const root = await temporaryFolder({
    'my packs/loadway.tgz': '',
    'project/package.json': JSON.stringify({ devDependencies: { loadway: declared } }),
    ...(locked && { 'project/node_modules/.package-lock.json': JSON.stringify(lock) }),
  })
  return installSource(join(root, installed))?.replace(root, '')
}

test.each([
  ['a checkout', 'checkout', undefined, undefined, 'file:/checkout'],
  ['a tarball', NPM, 'file:../my packs/loadway.tgz', undefined, 'file:/my packs/loadway.tgz'],
  [
    'a tarball that was not saved',
    NPM,
    undefined,
    'file:../my packs/loadway.tgz',
    'file:/my packs/loadway.tgz',
  ],
  ['a bare path, under pnpm', PNPM, '../my packs/loadway.tgz', undefined, 'file:/my packs/loadway.tgz'],
  [
    'git, at its commit',
    NPM,
    'git+file:///src/loadway',
    'git+file:///src/loadway#abc',
    'git+file:///src/loadway#abc',
  ],
  ['a git shorthand', PNPM, 'owner/loadway#main', undefined, 'owner/loadway#main'],
  [
    'git over ssh',
    NPM,
    'git+ssh://git@example.com/loadway.git',
    undefined,
    'git+ssh://git@example.com/loadway.git',
  ],
  [
    'a URL, without its token',
    NPM,
    'https://me:secret@example.com/l.tgz',
    undefined,
    'https://example.com/l.tgz',
  ],
  ['a tarball that is gone', NPM, 'file:../gone.tgz', undefined, undefined],
  ['a version', NPM, '^0.1.0', 'https://example.com/loadway/-/loadway-0.1.0.tgz', undefined],
  ['an alias of a registry name', NPM, 'npm:@scope/loadway@1', undefined, undefined],
  ['a global install', 'lib/node_modules/loadway', undefined, undefined, undefined],
])('the source of %s', async (_, installed, declared, locked, expected) => {
  expect(await sourceOf(installed, declared, locked)).toBe(expected)
})

test('a package of unknown source is packed again, without its dependencies or its prepare script', async () => {
  const root = await temporaryFolder({
    'package.json': JSON.stringify({ name: 'loadway', version: '1.2.3', scripts: { prepare: 'exit 1' } }),
    'dist/index.js': '',
    'node_modules/vue/package.json': '{}',
  })
  const { name, bytes } = repack(root)
  expect(name).toBe('loadway-1.2.3.tgz')
  const listed = execFileSync('tar', ['-tzf', '-'], { input: bytes, encoding: 'utf8' })
  expect(listed.trim().split('\n').sort()).toEqual(['package/dist/index.js', 'package/package.json'])
})
