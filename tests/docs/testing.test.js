import { expect, test } from 'vitest'
import { filesOf } from '../support/doc-samples.js'
import { linkPackages } from '../support/package.js'
import { sh } from '../support/shell.js'
import { temporaryFolder } from '../support/temporary-folder.js'

test('the tests of the testing guide pass', { timeout: 300_000 }, async () => {
  const folder = await temporaryFolder(filesOf('docs/guide/testing.md'))
  await linkPackages(folder, ['vitest', 'happy-dom'])
  const output = await sh(folder, 'node node_modules/vitest/vitest.mjs run --testTimeout=120000')
  expect(output).toMatch(/Tests +4 passed \(4\)/)
})
