import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { alias, define } from './scripts/build/shared.js'

export default defineConfig({
  resolve: { alias },
  define,
  test: {
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
    projects: [
      { extends: true, test: { name: 'unit', include: ['{packages/*/,}src/**/*.test.{js,ts}'] } },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['tests/**/*.test.js'],
          exclude: ['**/fixtures/**'],
          // The built package runs as it does for users, through Node's own loader.
          server: { deps: { external: [/\/dist\//] } },
          globalSetup: 'tests/support/global-setup.js',
        },
      },
    ],
  },
})
