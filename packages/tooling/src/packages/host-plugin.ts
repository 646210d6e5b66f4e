import { HOST_KEY } from '@loadway/loader/packages/package-index'
import type { Plugin } from 'vite'

const PREFIX = '\0host/'

/**
 * Gives packages the page's own Vue and Loadway, which the loader hands over: a bundle cannot know their URLs.
 * The stand-in is CommonJS, so that each import becomes a property read and follows the choice of Vue's build.
 */
export function hostPlugin(): Plugin {
  return {
    name: 'loadway:host',
    enforce: 'pre',
    resolveId: {
      filter: {
        id: /^(loadway|vue|vue\/dist\/vue\..*js|@vue\/(runtime-core|runtime-dom|reactivity|compat))$/,
      },
      handler: (id) => ({ id: `${PREFIX}${id === 'loadway' ? id : 'vue'}.cjs`, moduleSideEffects: false }),
    },
    load: {
      filter: { id: new RegExp(`^${PREFIX}`) },
      handler(id) {
        const name = id.slice(PREFIX.length, -'.cjs'.length)
        return `const all = globalThis[Symbol.for('${HOST_KEY}')].${name}; module.exports = all.default ?? all`
      },
    },
  }
}
