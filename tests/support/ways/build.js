import { join } from 'node:path'
import { build } from '../../../dist/commands.js'
import { serveSite } from './serve-site.js'

/** The output of `loadway build`, on a plain static server. */
export async function start(folder, options) {
  const output = join(folder, 'dist')
  await build({ root: folder, logLevel: 'error', ...options })
  return { output, listener: serveSite(output), close: async () => {} }
}
