import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'
import { browserConfig } from './browser-config.js'
import { buildBrowserVue } from './browser-vue.js'
import { lateVue } from './late-vue.js'
import { privateExports } from './private-exports.js'
import { root } from './shared.js'
import { slimCompiler } from './slim-compiler.js'
import { slimStripper } from './slim-stripper.js'
import { slimTokens } from './slim-tokens.js'

/** dist/browser: the self-contained folder that goes next to a page. It needs dist/index.js. */
export async function buildBrowser() {
  const publicNames = Object.keys(await import(pathToFileURL(join(root, 'dist/index.js'))))
  await buildBrowserVue()
  await build(
    browserConfig({
      plugins: [
        slimCompiler(),
        slimStripper(),
        slimTokens(),
        lateVue(),
        privateExports('./loadway.js', publicNames),
      ],
      aliases: [{ find: './vue-runtime.ts', replacement: join(root, 'src/browser/vue-runtime.ts') }],
      input: { loadway: 'src/index.ts' },
      external: ['vue'],
      output: { paths: { vue: './vue.js' } },
    }),
  )
}
