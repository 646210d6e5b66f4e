import { fileURLToPath } from 'node:url'
import { serveSite } from './serve-site.js'

const browserFolder = fileURLToPath(new URL('../../../dist/browser', import.meta.url))

/** The app's files as they are, beside dist/browser. */
export async function start(folder) {
  return { listener: serveSite(folder, { 'loadway/': browserFolder }), close: async () => {} }
}
