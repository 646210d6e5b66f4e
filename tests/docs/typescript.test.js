import { expect, test } from 'vitest'
import { filesOf } from '../support/doc-samples.js'
import { linkPackages } from '../support/package.js'
import { sh } from '../support/shell.js'
import { useSite } from '../support/site.js'
import { writeFiles } from '../support/write-files.js'
import { temporaryFolder } from '../support/temporary-folder.js'

const files = filesOf('docs/guide/typescript.md')
const TSC = 'node node_modules/typescript/bin/tsc'

test(
  'the samples pass tsc once the declarations are written, also beside those of Node',
  { timeout: 300_000 },
  async () => {
    const folder = await temporaryFolder(files)
    await linkPackages(folder, ['typescript', 'vue', '@types'])
    await expect(sh(folder, TSC)).rejects.toThrow("Cannot find name 'use'")
    await sh(folder, 'node node_modules/loadway/dist/bin.js types')
    expect(await sh(folder, TSC)).toBe('')

    await writeFiles(folder, { 'node.ts': '/// <reference types="node" />\nmodule.exports = process.pid' })
    expect(await sh(folder, `${TSC} --skipLibCheck false`)).toBe('')
  },
)

const site = useSite('no-build', {
  ...files,
  'index.html': `<div id="app-root"></div>
    <script type="module">
      import { Bootstrap } from './loadway/loadway.js'
      new Bootstrap('./').boot('#app-root')
    </script>`,
})

test('the samples run', async () => {
  const page = await site.open('#/blog/?draft=1')
  expect(await page.locator('h1').textContent()).toBe('hello (draft)')
})
