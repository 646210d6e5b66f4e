import { fileURLToPath } from 'node:url'
import { serveFiles } from '../../../scripts/static-server.js'

const browserFolder = fileURLToPath(new URL('../../../dist/browser', import.meta.url))

/** The app's files as they are, beside dist/browser. */
export async function start(folder) {
  return { listener: serveFiles({ '/loadway/': browserFolder, '/': folder }), close: async () => {} }
}
