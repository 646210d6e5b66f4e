import { encodePath } from '@loadway/loader/paths'
import { type Connect, send, type ViteDevServer } from 'vite'
import { FILE_PATH } from '../../client/dev-protocol.ts'
import { moduleIdOf } from '../file-ids.ts'
import type { Workspace } from '../workspace.ts'
import type { DevFiles } from './dev-files.ts'

/** Answers with the module of a file, under the file's own URL in stack traces and DevTools. */
export function serveFiles(
  server: ViteDevServer,
  workspace: Workspace,
  files: DevFiles,
): Connect.NextHandleFunction {
  const { base, server: options } = server.config
  const { client } = server.environments

  return async (request, response, next) => {
    const [pathname = ''] = (request.url ?? '').split('?')
    // Vite would answer `fetch('theme.css')` with the script that inserts it.
    const isFetched = request.headers['sec-fetch-dest'] === 'empty'
    if (isFetched && pathname.endsWith('.css')) request.headers.accept = 'text/css'
    if (!pathname.startsWith(base + FILE_PATH)) return next()
    try {
      const path = decodeURIComponent(pathname.slice(base.length + FILE_PATH.length))
      const id = moduleIdOf(workspace.project.root, path)
      const known = client.moduleGraph.getModuleById(id)
      if (known && !files.isFresh(path)) client.moduleGraph.invalidateModule(known)
      const { code = '', map } = (await client.transformRequest(id)) ?? {}

      const url = `${options.https ? 'https' : 'http'}://${request.headers[':authority'] ?? request.headers.host}${base}${encodePath(path)}`
      const sources = map && 'sources' in map && { ...map, sources: map.sources.map(() => url) }
      send(request, response, `${code}\n//# sourceURL=${url}`, 'js', {
        map: sources || map,
        headers: options.headers,
      })
    } catch (error) {
      next(error)
    }
  }
}
