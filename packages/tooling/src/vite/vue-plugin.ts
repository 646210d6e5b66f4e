import type { Plugin, UserConfig } from 'vite'
import { isInstalled } from '../project/installed-packages.ts'
import { frameworkName } from './project/packages.ts'
import type { Project } from './project/project.ts'
import { protectBuiltIns } from './protect-built-ins.ts'
import { runtimeFile } from './runtime-file.ts'
import type { Workspace } from './workspace.ts'

const VUE_RUNTIME = /\/@vue\/(?:shared|reactivity|runtime-core|runtime-dom)\/dist\/[\w.-]+\.js(?:\?|$)/

function vueFlags({ define = {} }: UserConfig): Record<string, unknown> {
  const flags = {
    __VUE_OPTIONS_API__: true,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  }
  return Object.fromEntries(Object.entries(flags).filter(([name]) => !(name in define)))
}

/** A project has one Vue, so one app that needs the migration build decides for all. */
async function needsCompat({ apps }: Project): Promise<boolean> {
  const environments = await Promise.all(apps.map((app) => app.environment()))
  return environments.some(({ compat }) => compat)
}

/** Gives every importer the same Vue: the one that the apps ask for, in a form that runs beside Prototype.js. */
export function vuePlugin(workspace: Workspace): Plugin {
  let isCompat: boolean | undefined
  return {
    name: 'loadway:vue',
    enforce: 'pre',
    config: (config) => ({ define: vueFlags(config) }),

    async resolveId(id, _importer, options) {
      if (frameworkName(id) !== 'vue') return undefined
      const { project } = workspace
      isCompat = await needsCompat(project)
      if (isCompat) return runtimeFile('vue-compat')
      const hasOwn = !project.standalone && isInstalled(project.root, 'vue')
      return this.resolve('vue', hasOwn ? `${project.root}/index.html` : runtimeFile('loadway'), options)
    },

    transform: {
      filter: { id: VUE_RUNTIME },
      handler(code) {
        const edited = protectBuiltIns(code)
        return (
          edited && { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }).toString() }
        )
      },
    },

    hotUpdate: {
      order: 'post',
      async handler({ server }) {
        // The browser keeps packages for good, with the Vue that they imported.
        if (isCompat !== undefined && isCompat !== (await needsCompat(workspace.project)))
          void server.restart(true)
      },
    },
  }
}
