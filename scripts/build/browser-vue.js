import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { build } from 'vite'
import { browserConfig } from './browser-config.js'
import { COMPAT_FILE } from './vue-compat.js'

const ENTRY = '\0vue'
const VALUES = '\0values'
const COMPAT_VALUES = '\0compat-values'
const DEVELOPMENT = '?development'

// Chromium then compiles all of Vue on another thread while the app's files arrive, and the first render stops for none of it.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad'

// Hydration needs markup from Vue's server renderer, and so an app with a build. Every visit is spared it.
const HYDRATION = ['createSSRApp', 'createHydrationRenderer', 'hydrate', 'defineSSRCustomElement']

// These say when an async component hydrates, so without hydration nothing calls what they return.
const STRATEGIES = ['hydrateOnIdle', 'hydrateOnInteraction', 'hydrateOnMediaQuery', 'hydrateOnVisible']

const runtimeDom = createRequire(createRequire(import.meta.url).resolve('vue')).resolve(
  '@vue/runtime-dom/dist/runtime-dom.esm-bundler.js',
)

/**
 * Vue's exports as live bindings, which `debug` and `compat` point at another build before any app uses them.
 * Packages of the import map hold these same bindings, so a page always has one Vue.
 */
function entryCode(names, common) {
  return `
    export { ${common} } from ${JSON.stringify(runtimeDom)}
    import { ${names.map((name) => `${name} as _${name}`)} } from ${JSON.stringify(runtimeDom)}
    export let ${names.map((name) => `${name} = _${name}`)}
    const nothing = () => {}
    function refuse() { throw new Error('loadway/vue.js cannot hydrate. Use createApp, or run "loadway build".') }
    export { ${HYDRATION.map((name) => `refuse as ${name}`)} }
    export { ${['compile', ...STRATEGIES].map((name) => `nothing as ${name}`)} }
    let Vue, chosen
    export { Vue as default }
    function load(debug, compat) {
      if (!compat) return debug && import(${JSON.stringify(VALUES)})
      return debug ? import(${JSON.stringify(COMPAT_VALUES + DEVELOPMENT)}) : import(${JSON.stringify(COMPAT_VALUES)})
    }
    export function __choose(debug, compat) {
      if (debug && chosen === false) console.warn('[Loadway] debug: true has no effect, since another app on this page already runs production Vue.')
      chosen ??= (debug || compat) && load(debug, compat).then(
        (build) => { [${names}] = build.__values; Vue = build.default; return Vue && build },
        (error) => { chosen = undefined; throw error },
      )
      return chosen
    }`
}

function compatValues(names, file) {
  const from = `from ${JSON.stringify(file)}`
  return `import { ${names} } ${from}; export * ${from}; export { default } ${from}; export const __values = [${names}]`
}

// Only the renderer has a second build. Reactivity is shared, so state that was made before the choice stays reactive.
function twoBuilds(names, common) {
  return {
    name: 'loadway:two-vue-builds',
    enforce: 'pre',
    async resolveId(id, importer) {
      if ([ENTRY, VALUES, COMPAT_VALUES].includes(id) || id.endsWith(DEVELOPMENT)) return id
      if (!importer?.endsWith(DEVELOPMENT) || id === '@vue/reactivity') return null
      return (await this.resolve(id, importer.slice(0, -DEVELOPMENT.length))).id + DEVELOPMENT
    },
    load(id) {
      if (id === ENTRY) return entryCode(names, common)
      // A list by position spares vue.js a second copy of every name.
      if (id === VALUES) {
        return `import { ${names} } from ${JSON.stringify(runtimeDom + DEVELOPMENT)}; export const __values = [${names}]`
      }
      if (id.startsWith(COMPAT_VALUES))
        return compatValues(names, COMPAT_FILE + id.slice(COMPAT_VALUES.length))
      if (!id.endsWith(DEVELOPMENT)) return null
      return readFileSync(id.slice(0, -DEVELOPMENT.length), 'utf8').replaceAll(
        'process.env.NODE_ENV',
        '"development"',
      )
    },
  }
}

/** dist/browser/vue.js, and the chunks with Vue's development and migration builds. It needs dist/bundled. */
export async function buildBrowserVue() {
  const vue = createRequire(import.meta.url)('vue')
  const [reactivity, shared] = ['@vue/reactivity', '@vue/shared'].map((name) =>
    createRequire(runtimeDom)(name),
  )
  // These are the same in both builds.
  const common = Object.keys(vue).filter(
    (name) => [reactivity[name], shared[name]].includes(vue[name]) || typeof vue[name] === 'symbol',
  )
  const others = ['compile', ...HYDRATION, ...STRATEGIES, ...common]
  const names = Object.keys(vue).filter((name) => !others.includes(name))
  const output = {
    chunkFileNames: ({ facadeModuleId: id }) =>
      id === VALUES
        ? 'vue-development-[hash].js'
        : `vue-compat${id?.endsWith(DEVELOPMENT) ? '-development' : ''}-[hash].js`,
    postBanner: ({ isEntry }) => (isEntry ? COMPILE_HINT : ''),
  }
  return build(browserConfig({ plugins: [twoBuilds(names, common)], input: { vue: ENTRY }, output }))
}
