import { asciiOnly } from './ascii.js'
import { hostPageProof } from './host-page.js'
import { alias, baseConfig, define } from './shared.js'

/** What the builds of dist/browser share. */
export function browserConfig({ plugins, aliases = [], ...rolldownOptions }) {
  return {
    ...baseConfig,
    base: './',
    plugins: [...plugins, hostPageProof(), asciiOnly()],
    resolve: { alias: [...aliases, ...alias] },
    define: {
      ...define,
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    build: {
      outDir: 'dist/browser',
      emptyOutDir: false,
      target: 'es2022',
      chunkSizeWarningLimit: 1000,
      // A library gets no preload helper, which would cost every visit more than it saves a few.
      lib: { entry: rolldownOptions.input, formats: ['es'] },
      rolldownOptions: {
        checks: { pluginTimings: false },
        // Strict signatures would make each entry a facade, and cost every visit a round trip.
        preserveEntrySignatures: 'allow-extension',
        ...rolldownOptions,
        output: {
          minify: true,
          comments: false,
          entryFileNames: '[name].js',
          chunkFileNames: '[name]-[hash].js',
          ...rolldownOptions.output,
        },
      },
    },
  }
}
