import { expect, it } from 'vitest'
import { temporaryFolder } from '../../../../../tests/support/temporary-folder.js'
import { Packages } from './packages.ts'

it("takes a package from node_modules, unless that would replace one of the app's files by chance", async () => {
  const installed = ['far', 'declared', 'chance'].map((name) => [`node_modules/${name}/package.json`, '{}'])
  const root = await temporaryFolder({
    ...Object.fromEntries(installed),
    'package.json': '{ "dependencies": { "declared": "1" } }',
    'lib/own.js': '',
  })
  const url = 'https://cdn.test/a.js'
  const packages = new Packages(root, {
    far: url,
    absent: url,
    declared: './lib/own.js',
    chance: './lib/own.js',
  })
  expect(['far', 'declared', 'chance', 'absent', 'unknown'].map((name) => packages.homeOf(name))).toEqual([
    { kind: 'installed' },
    { kind: 'installed' },
    { kind: 'file', path: 'lib/own.js' },
    { kind: 'url', url },
    undefined,
  ])
})
