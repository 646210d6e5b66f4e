import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ENVIRONMENT_FILE } from '@loadway/kernel'
import { LOCKS } from 'package-manager-detector'
import { foldersUpFrom } from '../project/folders-up.ts'
import { projectOf } from './manifest.ts'
import { PackageManager } from './package-manager.ts'

const read = (path: string): Buffer | undefined => (existsSync(path) ? readFileSync(path) : undefined)

/** Notes what some files hold, and gives the function that puts that back. */
function remember(paths: string[]): () => void {
  const before = paths.map((path) => [path, read(path)] as const)
  return () => {
    for (const [path, bytes] of before) {
      if (!bytes) rmSync(path, { force: true })
      else if (!read(path)?.equals(bytes)) writeFileSync(path, bytes)
    }
  }
}

/** Does some work on an app's packages. If it fails, package.json, the lock file, node_modules and environment.js are as before. */
export async function allOrNothing(
  root: string,
  work: (manager: PackageManager) => Promise<void>,
): Promise<void> {
  const project = projectOf(root)
  const locksIn = (folder: string): string[] => Object.keys(LOCKS).map((name) => join(folder, name))
  // In a workspace the lock file lies further up.
  const outerLocks = foldersUpFrom(project).slice(1).flatMap(locksIn).filter(existsSync)
  const restore = remember([
    join(root, ENVIRONMENT_FILE),
    join(project, 'package.json'),
    ...locksIn(project),
    ...outerLocks,
  ])
  const modules = join(project, 'node_modules')
  const hadModules = existsSync(modules)
  const manager = new PackageManager(project)
  try {
    await work(manager)
  } catch (cause) {
    restore()
    let outcome = 'Nothing was changed.'
    if (manager.hasRun && !hadModules) rmSync(modules, { recursive: true, force: true })
    else if (manager.hasRun) {
      await manager.run('install', [], { quiet: true }).catch(() => {
        outcome = 'Nothing was changed, except perhaps node_modules.'
      })
      restore()
    }
    throw new Error(`${(cause as Error).message}\n${outcome}`, { cause })
  }
}
