import { readdirSync, realpathSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'

const NEVER_SHIPPED = [
  /(^|\/)\./,
  /(^|\/)(node_modules|loadway-packages|__(tests|mocks|snapshots|fixtures)__)\//,
  // A folder right under Module/ is a module, whatever its name.
  /(^|(?<!(^|\/)[Mm]odules?)\/)Tests?\//,
  /^(loadway|dist|coverage|tests?|e2e|cypress|playwright-report|test-results)\//,
  /\.(test|spec)\.\w+$/,
  /\.e2e\.[cm]?[jt]s$/,
  /\.d\.[cm]?ts$/,
  /(^|\/)(package(-lock)?\.json|npm-shrinkwrap\.json|pnpm-(lock|workspace)\.yaml|yarn\.lock|bun\.lockb?)$/,
  /(^|\/)([jt]sconfig(\.[\w-]+)?\.json|composer\.(json|lock))$/,
  /^[\w-]+\.config\.[cm]?[jt]s$/,
]

/** Whether a path from the app's root belongs to the app, and not to its tests or tools. A folder ends in `/`. */
export function isAppFile(path: string): boolean {
  return !NEVER_SHIPPED.some((pattern) => pattern.test(path))
}

/** The app's files as sorted loader paths. `exclude` names further folders to leave out. */
export function listAppFiles(root: string, { exclude = [] }: { exclude?: string[] } = {}): string[] {
  const excluded = exclude.map((folder) => resolve(root, folder))

  function filesIn(prefix: string, ancestors: string[]): string[] {
    const folder = resolve(root, prefix)
    const real = realpathSync(folder)
    // A symbolic link may lead back to a folder that holds it.
    if (excluded.includes(folder) || ancestors.includes(real)) return []
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = prefix + entry.name
      const target = entry.isSymbolicLink() ? statSync(join(root, path), { throwIfNoEntry: false }) : entry
      if (target?.isDirectory()) return isAppFile(`${path}/`) ? filesIn(`${path}/`, [...ancestors, real]) : []
      return target?.isFile() && isAppFile(path) ? [path] : []
    })
  }

  return filesIn('', []).sort()
}
