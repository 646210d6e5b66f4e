import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { expect, it } from 'vitest'
import loadway from '../../dist/vite.js'
import { smallApp } from '../support/small-app.js'
import { temporaryFolder } from '../support/temporary-folder.js'

// A ceiling just above what it takes, so that it cannot grow unseen.
const BUDGET = 47_600

it("holds Loadway's own code on a built first page within its budget", async () => {
  const root = await temporaryFolder(smallApp({}))
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [loadway()],
    build: {
      write: false,
      sourcemap: false,
      modulePreload: { polyfill: false },
      rolldownOptions: { external: ['vue'] },
    },
  })
  const entry = output.find(({ isEntry }) => isEntry)
  const atStart = output.filter(
    ({ fileName }) => fileName === entry.fileName || entry.imports.includes(fileName),
  )
  expect(atStart.map(({ name }) => name).sort()).toEqual(['framework', 'index'])
  expect(atStart.reduce((sum, { code }) => sum + gzipSync(code).length, 0)).toBeLessThan(BUDGET)
})
