import type { Environment } from '@loadway/kernel'
import {
  INDEX_FILE,
  isAdded,
  type PackageIndex,
  packageNameOf,
  PACKAGES_FOLDER,
} from '@loadway/loader/packages/package-index'
import { scanScript } from '@loadway/loader/compile/scanner'
import type { Findings, Place } from '../check/findings.ts'
import { DiskLookup } from '../project/disk-lookup.ts'
import { mapName } from '../project/import-map.ts'
import { Project } from '../vite/project/project.ts'
import { readIndex } from './index-file.ts'
import { installedVersion, wantedVersions } from './manifest.ts'

const REMEDY = 'Run "loadway add".'

/** The names that environment.js lists as added. */
export function addedNames(environment: Environment): string[] {
  const { npmPackages } = environment
  return Array.isArray(npmPackages) ? npmPackages : []
}

function findStaleness(
  root: string,
  { packages, entries }: PackageIndex,
  request: string,
): string | undefined {
  const name = packageNameOf(request)
  const [bundled, wanted, installed] = [
    packages[name],
    wantedVersions(root).get(name),
    installedVersion(root, name),
  ]
  if (wanted === undefined) {
    return `"${name}" is added, but package.json lacks it. Run "loadway add ${name}" or "loadway remove ${name}".`
  }
  if (!bundled || (request !== name && !entries[request])) return `It lacks "${request}". ${REMEDY}`
  if (bundled.wanted !== wanted) {
    return `It was made for ${name} ${bundled.wanted}, but package.json asks for ${wanted}. ${REMEDY}`
  }
  if (installed && installed !== bundled.version) {
    return `It holds ${name} ${bundled.version}, but ${installed} is installed. ${REMEDY}`
  }
  return undefined
}

/** The loader never sees the imports of a page's own scripts, so only an import map can answer them. */
function checkPageScripts(root: string, names: string[], findings: Findings): void {
  const project = new Project(root, { exclude: [], standalone: true })
  const scripts = [
    ...project.pages.flatMap((page) =>
      page.inlineScripts('module').map((text) => [page.path, text] as const),
    ),
    ...project.pageScripts.map((path) => [path, project.peek(path)] as const),
  ]
  for (const [filename, text] of scripts) {
    for (const { request } of scanScript(text)) {
      if (!isAdded(names, request) || mapName(project.packages.importMap, request)) continue
      findings.error(
        { filename },
        `The browser runs this script itself, and cannot find "${request}" with no build. Import it in a plugin.`,
      )
    }
  }
}

/** Notes where the bundles are missing or out of date. Dev would hide that, since it reads node_modules. */
export function checkAddedPackages(root: string, environment: Environment, findings: Findings): void {
  const names = addedNames(environment)
  if (names.length === 0) return
  checkPageScripts(root, names, findings)
  const place = { filename: INDEX_FILE }
  const index = readIndex(root)
  if (!index)
    return findings.error(place, `It is missing or damaged, so no package loads without a build. ${REMEDY}`)

  for (const name of names) {
    const reason = findStaleness(root, index, name)
    if (reason) findings.error(place, reason)
  }
  const disk = new DiskLookup(root)
  for (const file of index.files) {
    const filename = `${PACKAGES_FOLDER}/${file}`
    if (!disk.has(filename)) findings.error({ filename }, `It is missing. ${REMEDY}`)
  }
}

/** Notes a request for an installed package that no import map names, unless `loadway add` has bundled it. */
export function checkPackageImport(
  root: string,
  environment: Environment,
  request: string,
  place: Place,
  findings: Findings,
): void {
  const index = readIndex(root)
  if (!isAdded(addedNames(environment), request)) {
    const remedy = `To load it with no build too, run "loadway add ${packageNameOf(request)}".`
    // An app that has added packages is deployed with no build, where this one would be missing.
    findings[index ? 'error' : 'warn'](
      place,
      `"${request}" is not in the import map, so it loads only with "loadway dev" and in a build. ${remedy}`,
    )
  } else if (index && !Object.hasOwn(index.entries, request)) {
    findings.error(
      place,
      `${PACKAGES_FOLDER}/ lacks "${request}", so it does not load without a build. ${REMEDY}`,
    )
  }
}
