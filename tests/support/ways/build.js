import { join } from 'node:path'
import { build } from '../../../dist/commands.js'
import { serveFiles } from '../../../scripts/static-server.js'

/** The output of `loadway build`, on a plain static server. */
export async function start(folder) {
  const output = join(folder, 'dist')
  await build({ root: folder, logLevel: 'error' })
  return { output, listener: serveFiles({ '/': output }), close: async () => {} }
}
