import { join, posix } from 'node:path'
import { formatPlace } from '@loadway/loader/load-error'
import { INDEX_FILE, isAdded, type PackageIndex, packageNameOf } from '@loadway/loader/packages/package-index'
import { readPackageManifest } from '../package-root.ts'
import type { AppImports } from './app-imports.ts'
import { type Bundle, bundlePackages } from './bundle.ts'
import { licencesOf } from './licences.ts'
import { installedFolder, installedVersion, wantedVersions } from './manifest.ts'
import { archiveSass } from './sass-files.ts'
import { writeFolder } from './write-folder.ts'

/** What `renew` wrote. */
export interface Renewal {
  index: PackageIndex
  files: Bundle['files']
  warnings: string[]
}

/** The sheet that a package calls its own. An app is likely to import it next. */
function ownSheet(root: string, name: string): string[] {
  const { style } = readPackageManifest(installedFolder(root, name)!)
  return typeof style === 'string' && style.endsWith('.css') ? [posix.join(name, style)] : []
}

function warningsOf({ unresolved, entries }: Bundle, names: string[], { requests }: AppImports): string[] {
  return unresolved.flatMap((request) => {
    const name = packageNameOf(request)
    const place = requests.get(request)
    if (names.includes(request) && request !== name)
      throw new Error(`${name} has no "${request}", or does not export it. Check the path.`)
    if (place)
      return `${formatPlace(place.filename, place)}: ${name} has no "${request}", or does not export it.`
    const isUsed = Object.keys(entries).some((other) => packageNameOf(other) === name)
    return request === name && !isUsed
      ? `${name} has no main module. Import a path in it, then run "loadway add" again.`
      : []
  })
}

/** Writes the bundles of the installed packages `names`, and of the paths in them that the app imports. */
export async function renew(root: string, names: string[], imports: AppImports): Promise<Renewal> {
  const packages = [...new Set(names.map(packageNameOf))].sort()
  const imported = [...imports.requests.keys()].filter((request) => isAdded(names, request))
  const requests = new Set([...names, ...imported, ...packages.flatMap((name) => ownSheet(root, name))])
  const bundle = await bundlePackages(root, [...requests].sort())
  const warnings = warningsOf(bundle, names, imports)

  const { files, entries, moduleIds } = bundle
  const archives = packages.includes('sass') ? archiveSass(root, packages, imports.sassPaths) : []
  for (const { filename, json } of archives) files.set(filename, json)
  files.set(
    'LICENSES.txt',
    licencesOf([...moduleIds, ...archives.map(({ folder }) => join(folder, 'package.json'))]),
  )
  const wanted = wantedVersions(root)
  const index: PackageIndex = {
    packages: Object.fromEntries(
      packages.map((name) => [name, { wanted: wanted.get(name)!, version: installedVersion(root, name)! }]),
    ),
    entries,
    ...(archives.length > 0 && {
      sassFiles: Object.fromEntries(archives.map(({ name, filename }) => [name, filename])),
    }),
    files: [...files.keys()].sort(),
  }
  files.set(posix.basename(INDEX_FILE), `${JSON.stringify(index, null, 2)}\n`)
  writeFolder(root, files)
  return { index, files, warnings }
}
