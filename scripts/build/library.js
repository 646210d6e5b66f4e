import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { baseConfig, manifest, root } from './shared.js'
import { switchableVue } from './switchable-vue.js'

const entries = {
  index: 'src/index.ts',
  routing: 'src/routing.ts',
  loader: 'src/loader.ts',
  testing: 'packages/tooling/src/testing/index.ts',
  bin: 'packages/tooling/src/bin.ts',
  vite: 'src/vite.ts',
  commands: 'packages/tooling/src/vite/commands.ts',
  'inspect-worker': 'packages/tooling/src/vite/inspect-worker.ts',
}

/** dist/*.js: the package's exports, for Node and for bundlers. Dependencies stay imports. */
export async function buildLibrary() {
  const packages = Object.keys(manifest.dependencies).filter((name) => name !== 'vue')
  await build({
    ...baseConfig,
    plugins: [switchableVue()],
    build: {
      ssr: true,
      outDir: 'dist',
      emptyOutDir: false,
      target: 'es2022',
      rolldownOptions: {
        input: entries,
        external: (id) =>
          /^(node|virtual):/.test(id) || packages.some((name) => `${id}/`.startsWith(`${name}/`)),
        // One file a module lets an app's build leave out, or load late, what it does not use.
        output: {
          preserveModules: true,
          preserveModulesRoot: root,
          entryFileNames: ({ name }) => (name in entries ? '[name].js' : 'lib/[name].js'),
        },
      },
    },
  })
  // A link to a checkout keeps working after a rebuild.
  chmodSync(join(root, 'dist/bin.js'), 0o755)
}
