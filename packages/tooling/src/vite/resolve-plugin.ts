import { existsSync, realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Plugin, UserConfig } from 'vite'
import { isInstalled } from '../installed-packages.ts'
import { DELIVERY, DELIVERY_ID, pathOfModule } from './file-ids.ts'
import { frameworkName } from './project/packages.ts'
import { runtimeFile } from './runtime-file.ts'
import type { Workspace } from './workspace.ts'

function vueFlags({ define = {} }: UserConfig): Record<string, unknown> {
  const flags = {
    __VUE_OPTIONS_API__: true,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  }
  return Object.fromEntries(Object.entries(flags).filter(([name]) => !(name in define)))
}

/** Opens the project, and gives every importer the same Vue, the same Loadway and the packages of the import map. */
export function resolvePlugin(workspace: Workspace): Plugin {
  return {
    name: 'loadway:resolve',
    enforce: 'pre',

    config(config) {
      const given = resolve(config.root ?? '.')
      if (!existsSync(given))
        throw new Error(`There is no folder ${given}. Name the one that holds index.html.`)
      const root = realpathSync(given)
      const { build, publicDir = 'public' } = config
      workspace.open(
        root,
        [build?.outDir ?? 'dist', ...(publicDir ? [publicDir] : [])].map((path) => resolve(root, path)),
      )
      return { define: vueFlags(config) }
    },

    async resolveId(id, importer, options) {
      const { root, standalone, packages } = workspace.project
      if (id === DELIVERY) return DELIVERY_ID
      if (pathOfModule(root, id)) return id
      if (id === 'loadway/routing') return runtimeFile('routing')

      const framework = frameworkName(id)
      if (framework === 'loadway') return runtimeFile('loadway')
      if (framework === 'vue') {
        const from = !standalone && isInstalled(root, 'vue') ? `${root}/index.html` : runtimeFile('loadway')
        return this.resolve('vue', from, options)
      }
      // An installed package has its own dependencies beside it.
      const home = importer?.includes('/node_modules/') ? undefined : packages.homeOf(id)
      if (home?.kind === 'file')
        return this.resolve(`${root}/${home.path}`, importer, { ...options, skipSelf: false })
      if (home?.kind === 'url') return { id: home.url.startsWith('.') ? id : home.url, external: 'absolute' }
      return undefined
    },
  }
}
