import type { Handler } from '@loadway/loader'

const handler: Handler = {
  handle: async (filename, text, context) =>
    (await import('./load-route-file.ts')).loadRouteFile(filename, text, context),
}

/** The handlers of route files, by extension. Each gives a `RouteCollection`, and loads its parser on first use. */
export const routeFileHandlers: Record<string, Handler> = {
  '.routes.json': handler,
  '.routes.yaml': handler,
  '.routes.yml': handler,
  '.routes.xml': handler,
}
