import { build } from 'vite'
import { alias, define, root } from './shared.js'

/** dist/browser: the self-contained folder that goes next to a page. */
export function buildBrowser() {
  return build({
    root,
    configFile: false,
    logLevel: 'warn',
    base: './',
    resolve: { alias },
    define: {
      ...define,
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    build: {
      outDir: 'dist/browser',
      target: 'es2022',
      chunkSizeWarningLimit: 1000,
      modulePreload: { polyfill: false },
      rolldownOptions: {
        input: { loadway: 'src/index.ts', vue: 'src/vue.ts' },
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  })
}
