import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { build } from 'vite'
import { browserConfig } from './browser-config.js'

const ENTRY = '\0vue'
const VALUES = '\0values'
const DEVELOPMENT = '?development'

const runtimeDom = createRequire(createRequire(import.meta.url).resolve('vue')).resolve(
  '@vue/runtime-dom/dist/runtime-dom.esm-bundler.js',
)

/**
 * Vue's exports as live bindings, which `debug: true` points at the development build before any app uses them.
 * Packages of the import map hold these same bindings, so a page always has one Vue.
 */
function entryCode(names) {
  return `
    import { ${names.map((name) => `${name} as _${name}`)} } from ${JSON.stringify(runtimeDom)}
    export let ${names.map((name) => `${name} = _${name}`)}
    export const compile = () => {}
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
function twoBuilds(names) {
  return {
    name: 'loadway:two-vue-builds',
    enforce: 'pre',
    async resolveId(id, importer) {
      if (id === ENTRY || id === VALUES || id.endsWith(DEVELOPMENT)) return id
      if (!importer?.endsWith(DEVELOPMENT) || id === '@vue/reactivity') return null
      return (await this.resolve(id, importer.slice(0, -DEVELOPMENT.length))).id + DEVELOPMENT
    },
    load(id) {
      if (id === ENTRY) return entryCode(names)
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
  const exported = Object.keys(await import('vue'))
  const names = exported.filter((name) => !/^(?:default|compile|__esModule|module\.exports)$/.test(name))
  const output = { chunkFileNames: 'vue-development-[hash].js' }
  return build(browserConfig({ plugins: [twoBuilds(names)], input: { vue: ENTRY }, output }))
}
