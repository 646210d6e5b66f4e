import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readPackageManifest } from '../package-root.ts'

/** Packs the installed package into a tarball again. */
export function repack(installed: string): { name: string; bytes: Uint8Array } {
  const stage = mkdtempSync(join(tmpdir(), 'loadway-'))
  try {
    cpSync(installed, stage, { recursive: true, filter: (path) => path !== join(installed, 'node_modules') })
    // Packing would run `prepare`, whose sources are not part of the package.
    writeFileSync(
      join(stage, 'package.json'),
      JSON.stringify({ ...readPackageManifest(installed), scripts: {} }, null, 2),
    )
    execSync('npm pack', { cwd: stage, stdio: 'pipe' })
    const name = readdirSync(stage).find((file) => file.endsWith('.tgz'))!
    return { name, bytes: readFileSync(join(stage, name)) }
  } catch (cause) {
    throw new Error(
      `The source of ${installed} is unknown, and "npm pack" could not make a tarball of it. Run the command from its tarball, with "npx ./loadway.tgz create".`,
      { cause },
    )
  } finally {
    rmSync(stage, { recursive: true, force: true })
  }
}
