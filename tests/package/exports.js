import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { sh } from '../support/shell.js'

/** One export of each entry, by which to tell that it has loaded. */
export const SAMPLE_EXPORTS = {
  loadway: 'Bootstrap',
  'loadway/routing': 'Router',
  'loadway/loader': 'Loader',
  'loadway/testing': 'openApp',
  'loadway/vite': 'loadway',
}

/** Imports every entry in plain Node, from a folder in which the package is installed, and gives their names. */
export async function loadExports(folder) {
  const script = `const names = {}
    for (const entry of ${JSON.stringify(Object.keys(SAMPLE_EXPORTS))}) names[entry] = Object.keys(await import(entry))
    console.log(JSON.stringify(names))`
  await writeFile(join(folder, 'load-exports.mjs'), script)
  return JSON.parse(await sh(folder, 'node load-exports.mjs'))
}
