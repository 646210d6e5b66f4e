import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { build } from 'vite'
import { browserConfig } from './browser-config.js'

const ENTRY = '\0vue'
const VALUES = '\0values'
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
 * Vue's exports as live bindings, which `debug: true` points at the development build before any app uses them.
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
    let chosen
    export function __choose(debug) {
      if (debug && chosen === false) console.warn('[Loadway] debug: true has no effect, since another app on this page already runs production Vue.')
      chosen ??= debug && import(${JSON.stringify(VALUES)}).then(
        ({ values }) => void ([${names}] = values),
        (error) => { chosen = undefined; throw error },
      )
      return chosen
    }`
}

// Only the renderer has a second build. Reactivity is shared, so state that was made before the choice stays reactive.
function twoBuilds(names, common) {
  return {
    name: 'loadway:two-vue-builds',
    enforce: 'pre',
    async resolveId(id, importer) {
      if (id === ENTRY || id === VALUES || id.endsWith(DEVELOPMENT)) return id
      if (!importer?.endsWith(DEVELOPMENT) || id === '@vue/reactivity') return null
      return (await this.resolve(id, importer.slice(0, -DEVELOPMENT.length))).id + DEVELOPMENT
    },
    load(id) {
      if (id === ENTRY) return entryCode(names, common)
      // A list by position spares vue.js a second copy of every name.
      if (id === VALUES) {
        return `import { ${names} } from ${JSON.stringify(runtimeDom + DEVELOPMENT)}; export const values = [${names}]`
      }
      if (!id.endsWith(DEVELOPMENT)) return null
      return readFileSync(id.slice(0, -DEVELOPMENT.length), 'utf8').replaceAll(
        'process.env.NODE_ENV',
        '"development"',
      )
    },
  }
}

/** dist/browser/vue.js, and the chunk with Vue's development build. */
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
    chunkFileNames: 'vue-development-[hash].js',
    postBanner: ({ isEntry }) => (isEntry ? COMPILE_HINT : ''),
  }
  return build(browserConfig({ plugins: [twoBuilds(names, common)], input: { vue: ENTRY }, output }))
}
