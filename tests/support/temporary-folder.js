import { mkdtemp, realpath, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { writeFiles } from './write-files.js'

/** A folder that holds `{ path: content }` until the current test ends. */
export async function temporaryFolder(files = {}) {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'loadway-')))
  onTestFinished(() => rm(folder, { recursive: true, force: true }))
  await writeFiles(folder, files)
  return folder
}
