import type { Connect, Logger, Plugin } from 'vite'
import { readPathPages } from '../project/path-pages.ts'
import { backendProxy } from './backend-proxy.ts'
import { deepLinks } from './deep-links.ts'
import { entryAliases } from './entry-aliases.ts'
import { KnownRoutes } from './known-routes.ts'
import type { Site } from './site.ts'

/** Vite follows each failure of its proxy with a stack trace, which tells a user nothing. */
function muteProxyTraces(logger: Logger): void {
  const { error } = logger
  logger.error = (message, options) => {
    if (!/(http|ws) proxy error:/.test(message)) error(message, options)
  }
}

/** Has `dev` and `preview` answer what is no file: a deep link with the app's page, and the rest from a backend. */
export function servePlugin(project: { root: string; output: string }, site: Site, backend?: URL): Plugin {
  const routes = new KnownRoutes(project.root)
  let logger: Logger

  function addMiddlewares(middlewares: Connect.Server): void {
    const readPages = () => readPathPages(site.folder, site.isBuild ? [] : [project.output])
    middlewares.use(entryAliases(site))
    middlewares.use(deepLinks(site, readPages, (path) => !backend || routes.has(path)))
  }

  return {
    name: 'loadway:serve',

    config() {
      if (!backend) return undefined
      const proxy = backendProxy(site, backend, (message) => logger.error(message, { timestamp: true }))
      // With CORS on, Vite would answer every OPTIONS request itself.
      const options = { proxy: { '/': proxy }, cors: false }
      return { server: options, preview: options }
    },

    configResolved(config) {
      logger = config.logger
      if (backend) muteProxyTraces(logger)
    },

    configureServer({ middlewares, watcher }) {
      watcher.on('all', () => routes.forget())
      addMiddlewares(middlewares)
    },

    configurePreviewServer: ({ middlewares }) => addMiddlewares(middlewares),
  }
}
