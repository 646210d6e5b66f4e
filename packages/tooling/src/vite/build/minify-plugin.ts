import { minify, type Plugin } from 'vite'
import { pathOfModule } from '../file-ids.ts'
import type { Workspace } from '../workspace.ts'

/**
 * Minifies in Vite's place, unless the project has chosen a minifier. The app's classes and functions keep the
 * `name` that they have with no build; Vite could only keep those of Vue as well.
 */
export function minifyPlugin(workspace: Workspace): Plugin {
  let isOurs = false
  return {
    name: 'loadway:minify',
    apply: 'build',

    config({ build }) {
      isOurs = build?.minify === undefined && !Array.isArray(build?.rolldownOptions?.output)
      return isOurs
        ? { build: { rolldownOptions: { output: { minify: false, minifyInternalExports: true } } } }
        : undefined
    },

    renderChunk: {
      order: 'post',
      async handler(code, { fileName, moduleIds }, { sourcemap }) {
        if (!isOurs) return undefined
        const holdsApp = moduleIds.some((id) => pathOfModule(workspace.project.root, id))
        const keepNames = { class: true, function: holdsApp }
        const { target } = this.environment.config.build
        const compress = { keepNames, target: target || undefined }
        const result = await minify(fileName, code, {
          module: true,
          sourcemap: Boolean(sourcemap),
          compress,
          mangle: { keepNames },
        })
        const [error] = result.errors
        if (error) this.error(`${fileName} cannot be minified: ${error.message}`)
        return { code: result.code, map: result.map }
      },
    },
  }
}
