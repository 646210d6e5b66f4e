import { cp, mkdir, readFile, rename, rm, symlink, writeFile } from 'node:fs/promises'
import { join, relative } from 'node:path'
import { manifest, root } from '../../scripts/build/shared.js'
import { sh } from './shell.js'

/** The time that a test may take if it installs packages, on a slow machine with an empty cache. */
export const INSTALL_TIMEOUT = 900_000

/** The file name that `npm pack` gives. */
export const TARBALL = `loadway-${manifest.version}.tgz`

/** Copies the checkout as it is now, without the folders that `skipped` names. */
export function copyCheckout(target, skipped) {
  const filter = (path) =>
    !relative(root, path)
      .split(/[\\/]/)
      .some((name) => skipped.includes(name))
  return cp(root, target, { recursive: true, filter })
}

/** Packs the built package into a folder. */
export async function pack(folder) {
  // npm 10 runs `prepare` in spite of --ignore-scripts, which would empty dist/ under the other tests.
  const stage = join(folder, 'stage')
  await copyCheckout(stage, ['.git', 'node_modules', 'tests', 'bench'])
  const staged = JSON.parse(await readFile(join(stage, 'package.json'), 'utf8'))
  delete staged.scripts.prepare
  await writeFile(join(stage, 'package.json'), JSON.stringify(staged))
  await sh(stage, 'npm pack --ignore-scripts')
  await rename(join(stage, TARBALL), join(folder, TARBALL))
  await rm(stage, { recursive: true })
}

/** Gives a folder this checkout as `loadway`, and some of its dependencies, without an install. */
export async function linkPackages(folder, names) {
  await mkdir(join(folder, 'node_modules'))
  await symlink(root, join(folder, 'node_modules/loadway'), 'junction')
  for (const name of names) {
    await symlink(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction')
  }
}
