import type { Plugin } from 'vite'
import { pathOfModule } from '../file-ids.ts'
import type { Workspace } from '../workspace.ts'

// It only counts before the first token of a file.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n'

/**
 * Has Chromium compile the app's chunks while they download. Each file in them is a function that is about to be
 * called, which it would otherwise compile on the main thread, one at a time.
 */
export function eagerPlugin(workspace: Workspace): Plugin {
  return {
    name: 'loadway:eager',
    apply: 'build',
    generateBundle: {
      order: 'post',
      handler({ sourcemap }, bundle) {
        if (sourcemap === 'inline') return
        for (const chunk of Object.values(bundle).filter((output) => output.type === 'chunk')) {
          const holdsApp = chunk.moduleIds.some((id) => pathOfModule(workspace.project.root, id))
          if (!holdsApp) continue
          chunk.code = COMPILE_HINT + chunk.code
          const map = bundle[`${chunk.fileName}.map`]
          if (map?.type === 'asset')
            map.source = Buffer.from(map.source).toString().replace('"mappings":"', '$&;')
        }
      },
    },
  }
}
