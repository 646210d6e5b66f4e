import { createRequire } from 'node:module'

const ID = '\0switchable-vue'
const COMPAT = '../../bundled/vue-compat.js'

/**
 * Gives the library Vue's exports as live bindings, which `compat` points at the migration build. Node has no import
 * map or alias that could do so for `loadway/testing`. src/vue-runtime.ts makes the choice.
 */
export function switchableVue() {
  const names = Object.keys(createRequire(import.meta.url)('vue'))
  return {
    name: 'loadway:switchable-vue',
    enforce: 'pre',
    resolveId(id, importer) {
      if (importer === ID) return { id, external: true }
      return id === 'vue' ? ID : null
    },
    load: (id) =>
      id === ID
        ? `import * as plain from 'vue'
          export let { ${names} } = plain
          export async function __switchTo(compat) {
            const build = compat ? await import('${COMPAT}') : plain
            ;({ ${names} } = build)
            return build
          }`
        : null,
  }
}
