import { basename } from 'node:path'
import { formatPlace } from '@loadway/loader/load-error'
import { isAdded, packageNameOf, PACKAGES_FOLDER } from '@loadway/loader/packages/package-index'
import { didYouMean } from '@loadway/routing/nearest-name'
import { satisfies, validRange } from 'semver'
import { mapName, readImportMap } from '../project/import-map.ts'
import { readPackageManifest } from '../package-root.ts'
import { frameworkName } from '../vite/project/packages.ts'
import { type AppImports, findAppImports } from './app-imports.ts'
import { installedVersion, projectOf, wantedVersions } from './manifest.ts'
import { readPackageList, writePackageList } from './package-list.ts'
import type { PackageManager } from './package-manager.ts'
import { type PackageSpec, parseSpec } from './package-spec.ts'
import { printRenewal } from './print-renewal.ts'
import { renew } from './renew.ts'
import { allOrNothing } from './transaction.ts'
import { writeFolder } from './write-folder.ts'

/** Whether node_modules holds what package.json asks for. */
function isInPlace(root: string, name: string): boolean {
  const [wanted, version] = [wantedVersions(root).get(name), installedVersion(root, name)]
  if (wanted === undefined || version === undefined) return false
  return !validRange(wanted) || satisfies(version, wanted, { includePrerelease: true })
}

/** Installs what was named, unless package.json has it already, and gives the names for `npmPackages`. */
async function install(root: string, specs: PackageSpec[], manager: PackageManager): Promise<string[]> {
  const before = wantedVersions(root)
  const needed = specs.filter(({ install, isPinned }) => isPinned || !before.has(install))
  if (needed.length > 0) await manager.run('add', [...new Set(needed.map(({ install }) => install))])

  const named = specs.flatMap(({ request }) => request ?? [])
  const sources = specs.flatMap(({ request, install }) => (request ? [] : basename(install)))
  const arrived = [...wantedVersions(root)].filter(
    ([name, wanted]) =>
      !isAdded(named, name) && (before.get(name) !== wanted || sources.includes(basename(wanted))),
  )
  return sources.length > 0 ? [...named, ...arrived.map(([name]) => name)] : named
}

/** The `dependencies` that the app imports, and that nothing yet brings to a browser. */
function overlooked(root: string, names: string[], { requests }: AppImports): string[] {
  const { dependencies = {} } = readPackageManifest(projectOf(root))
  const importMap = readImportMap(root)
  // A script in the root may as well be a server or a tool.
  const imported = [...requests].filter(
    ([request, { filename }]) => filename.includes('/') && !mapName(importMap, request),
  )
  return imported
    .map(([request]) => packageNameOf(request))
    .filter((name) => Object.hasOwn(dependencies, name) && !frameworkName(name) && !isAdded(names, name))
}

/** Brings environment.js, node_modules and the bundles in line with a list of names. */
async function settle(
  root: string,
  names: string[],
  imports: AppImports,
  manager: PackageManager,
): Promise<void> {
  await writePackageList(root, names)
  if (names.length === 0) {
    writeFolder(root, new Map())
    return console.log(`The app has no added packages, and so no ${PACKAGES_FOLDER}/.`)
  }
  const packages = [...new Set(names.map(packageNameOf))]
  const unrecorded = packages.filter((name) => !wantedVersions(root).has(name))
  if (unrecorded.length > 0) {
    const list = unrecorded.join(' ')
    throw new Error(
      `environment.js lists ${list}, but package.json does not. Run "loadway add ${list}" or "loadway remove ${list}".`,
    )
  }
  if (!packages.every((name) => isInPlace(root, name))) await manager.run('install')
  const absent = packages.find((name) => !installedVersion(root, name))
  if (absent)
    throw new Error(
      `${absent} is not in node_modules. With Yarn, set "nodeLinker: node-modules" in .yarnrc.yml.`,
    )

  const renewal = await renew(root, names, imports)
  const importMap = readImportMap(root)
  for (const request of Object.keys(renewal.index.entries).filter((name) => mapName(importMap, name)))
    renewal.warnings.push(
      `The page's import map names "${request}" too, and comes first. Take it out of the map.`,
    )
  printRenewal(renewal)
}

/** `loadway add`. */
export async function add(root: string, given: string[]): Promise<void> {
  const specs = given.map(parseSpec).filter(({ request = '' }) => {
    const builtIn = frameworkName(packageNameOf(request))
    if (builtIn) console.log(`${builtIn} comes with Loadway, and needs no adding.`)
    return !builtIn
  })
  const [listed, imports] = [await readPackageList(root), await findAppImports(root)]
  await allOrNothing(root, async (manager) => {
    const names = [...listed, ...(await install(root, specs, manager))]
    const found = given.length === 0 ? overlooked(root, names, imports) : []
    await settle(root, [...new Set([...names, ...found])], imports, manager)
  })
}

/** `loadway remove`. A package's name removes the paths in it too. */
export async function remove(root: string, given: string[]): Promise<void> {
  const [listed, imports] = [await readPackageList(root), await findAppImports(root)]
  const known = [...listed, ...listed.map(packageNameOf)]
  const unknown = given.find((name) => !known.includes(name))
  if (unknown !== undefined)
    throw new Error(
      `"${unknown}" is not among the added packages.${didYouMean(unknown, known) || ' See npmPackages in environment.js.'}`,
    )

  const names = listed.filter((name) => !given.includes(name) && !given.includes(packageNameOf(name)))
  const gone = [...new Set(given.map(packageNameOf))].filter((name) => !isAdded(names, name))
  await allOrNothing(root, async (manager) => {
    const recorded = gone.filter((name) => wantedVersions(root).has(name))
    if (recorded.length > 0) await manager.run('uninstall', recorded)
    await settle(root, names, imports, manager)
  })
  for (const [request, place] of imports.requests)
    if (isAdded(gone, request))
      console.log(`Warning: ${formatPlace(place.filename, place)} still imports "${request}".`)
}
