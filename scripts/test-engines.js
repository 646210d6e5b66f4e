// Runs the suites of navigation, loading and recovery in Firefox and WebKit. Arguments go to Vitest.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { root } from './build/shared.js'

const SUITES = [
  'browser/engines',
  'browser/failed-downloads',
  'browser/http',
  'browser/kernel-startup',
  'browser/loading',
  'browser/navigation-address',
  'browser/navigation-elentra',
  'browser/navigation-history',
  'browser/navigation-page',
  'browser/navigation-paths',
  'browser/page-swappers',
  'browser/releases',
  'vite/recovery',
].map((name) => `tests/${name}.test.js`)

const vitest = join(root, 'node_modules/vitest/vitest.mjs')
for (const engine of ['firefox', 'webkit']) {
  const { status } = spawnSync(process.execPath, [vitest, 'run', ...SUITES, ...process.argv.slice(2)], {
    cwd: root,
    stdio: 'inherit',
    // Visitors meet only these two ways.
    env: { LOADWAY_WAYS: 'no-build,build', ...process.env, LOADWAY_ENGINE: engine },
  })
  if (status !== 0) process.exitCode = 1
}
