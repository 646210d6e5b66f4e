import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

// Aliases stand in for workspace links, so that the root also builds under npm.
export const alias = [
  { find: /^@loadway\/(\w+)$/, replacement: join(root, 'packages/$1/src/index.ts') },
  { find: /^@loadway\/(\w+)\/(.+)$/, replacement: join(root, 'packages/$1/src/$2.ts') },
]

/** Changes whenever a compile step may give other output, which retires the browsers' caches. */
function releaseId() {
  const hash = createHash('sha256')
  for (const name of Object.keys(manifest.dependencies)) {
    hash.update(readFileSync(join(root, 'node_modules', name, 'package.json')))
  }
  for (const folder of ['packages/loader/src', 'packages/sfc/src', 'scripts/build']) {
    for (const file of readdirSync(join(root, folder), { recursive: true }).sort()) {
      if (/\.[jt]s$/.test(file) && !file.includes('.test.'))
        hash.update(readFileSync(join(root, folder, file)))
    }
  }
  hash.update(readFileSync(join(root, 'packages/tooling/src/vite/protect-built-ins.ts')))
  return hash.digest('hex').slice(0, 12)
}

export const define = { __RELEASE__: JSON.stringify(releaseId()) }

/** The Vite settings that every build of dist/ starts from. */
export const baseConfig = { root, configFile: false, logLevel: 'warn', resolve: { alias }, define }
