import { build } from 'vite'
import { hostPageProof } from './host-page.js'
import { baseConfig } from './shared.js'

const client = 'packages/tooling/src/client'

const isFramework = (id) =>
  !/[\\/](bundled|routing|standalone-router|fetcher|first-page|chunk-source|dev-\w+|hot-updates)\.ts$|[\\/]condition[\\/]|node_modules/.test(
    id,
  )

/**
 * dist/bundled: the framework as dev and builds put it in a page. It holds its own dependencies but Vue, so that
 * an app needs no node_modules, and comes in few files, so that the dev server has little to send.
 */
export function buildBundled() {
  return build({
    ...baseConfig,
    plugins: [hostPageProof()],
    build: {
      outDir: 'dist/bundled',
      target: 'es2022',
      minify: false,
      lib: {
        formats: ['es'],
        entry: {
          loadway: 'src/bundled.ts',
          routing: 'src/routing.ts',
          'chunk-source': `${client}/chunk-source.ts`,
          'dev-delivery': `${client}/dev-delivery.ts`,
          'first-page': `${client}/first-page.ts`,
        },
      },
      rolldownOptions: {
        external: ['vue', /^virtual:/],
        preserveEntrySignatures: 'allow-extension',
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: 'parts/[name].js',
          // Only loadway.js imports an app's table of files, so only it need change with the app.
          codeSplitting: {
            groups: [
              {
                name: 'framework',
                tags: ['$initial'],
                test: isFramework,
                includeDependenciesRecursively: false,
              },
            ],
          },
        },
      },
    },
  })
}
