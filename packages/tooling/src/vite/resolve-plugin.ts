import { existsSync, realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Plugin } from 'vite'
import { DELIVERY, DELIVERY_ID, pathOfModule } from './file-ids.ts'
import { frameworkName } from './project/packages.ts'
import { runtimeFile } from './runtime-file.ts'
import type { Workspace } from './workspace.ts'

/** Opens the project, and gives every importer the same Loadway and the packages of the import map. */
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
    },

    async resolveId(id, importer, options) {
      const { root, packages } = workspace.project
      if (id === DELIVERY) return DELIVERY_ID
      if (pathOfModule(root, id)) return id
      if (id === 'loadway/routing') return runtimeFile('routing')

      if (frameworkName(id) === 'loadway') return runtimeFile('loadway')
      // An installed package has its own dependencies beside it.
      const home = importer?.includes('/node_modules/') ? undefined : packages.homeOf(id)
      if (home?.kind === 'file')
        return this.resolve(`${root}/${home.path}`, importer, { ...options, skipSelf: false })
      if (home?.kind === 'url') return { id: home.url.startsWith('.') ? id : home.url, external: 'absolute' }
      return undefined
    },
  }
}
