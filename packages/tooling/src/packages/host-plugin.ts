import { HOST_KEY } from '@loadway/loader/packages/package-index'
import type { Plugin } from 'vite'

const PREFIX = '\0host/'
const HOSTED = /^(loadway|vue|vue\/dist\/vue\..*js|@vue\/(runtime-core|runtime-dom|reactivity|compat))$/

async function exportsOf(name: string): Promise<string[]> {
  const namespace = name === 'vue' ? await import('vue') : await import('../../../../src/index.ts')
  return Object.keys(namespace).filter((key) => /^(?!default$|__)\w+$/.test(key))
}

/** Gives packages the page's own Vue and Loadway, which the loader hands over: a bundle cannot know their URLs. */
export function hostPlugin(): Plugin {
  return {
    name: 'loadway:host',
    enforce: 'pre',
    resolveId: {
      filter: { id: HOSTED },
      handler: (id) => ({ id: `${PREFIX}${id === 'loadway' ? id : 'vue'}`, moduleSideEffects: false }),
    },
    load: {
      filter: { id: new RegExp(`^${PREFIX}`) },
      async handler(id) {
        const name = id.slice(PREFIX.length)
        const keys = await exportsOf(name)
        return [
          `const all = globalThis[Symbol.for('${HOST_KEY}')].${name}`,
          'const __read = (key) => all[key]',
          ...keys.map((key) => `export const ${key} = /* @__PURE__ */ __read('${key}')`),
          'export default all.default ?? all',
        ].join('\n')
      },
    },
  }
}
