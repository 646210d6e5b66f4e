import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { type ImportMap, mapName, splitName } from '../../project/import-map.ts'
import { rulesOf } from '../../project/import-map-rules.ts'
import { isInstalled } from '../../project/installed-packages.ts'
import { readPackageManifest } from '../../package-root.ts'
import { followRules, type MapRule } from '../../client/map-rules.ts'
import { localPath } from './page.ts'

/** Where a package comes from. A `url` is one that only the browser can fetch. */
export type PackageHome =
  | { kind: 'installed' }
  | { kind: 'file'; path: string }
  | { kind: 'url'; url: string }

/** `vue` or `loadway`, for each way to name one of them: by name, or by a path into a copy of dist/browser. */
export function frameworkName(request: string): 'vue' | 'loadway' | undefined {
  const copied = /(?:^|\/)loadway(?:@[^/]+)?(?:\/dist\/browser)?\/(vue|loadway)\.js(?:\?.*)?$/.exec(request)
  const name = copied?.[1] ?? request
  return name === 'vue' || name === 'loadway' ? name : undefined
}

/** The packages of a project: the names in its pages' import maps, and what is in node_modules. */
export class Packages {
  readonly importMap: ImportMap
  readonly rules: MapRule[]
  readonly #root: string
  readonly #declared: string[]

  constructor(root: string, importMap: ImportMap) {
    const { dependencies, devDependencies } = readPackageManifest(root)
    this.importMap = importMap
    this.rules = rulesOf(importMap, root)
    this.#root = root
    this.#declared = Object.keys({ ...dependencies, ...devDependencies })
  }

  /** The names that the import maps give one by one, besides those of the framework and of the app's own files. */
  get mappedNames(): string[] {
    const isOwnFile = (name: string): boolean =>
      splitName(name)[1].startsWith('/') && this.homeOf(name)?.kind === 'file'
    return Object.keys(this.importMap).filter(
      (name) => !name.endsWith('/') && !frameworkName(name) && !isOwnFile(name),
    )
  }

  /** Where an import leads in a module that Vite bundles as it is. `importer` is the module's id. */
  homeOfImport(specifier: string, importer = ''): PackageHome | undefined {
    const from = importer.startsWith(`${this.#root}/`) ? importer.slice(this.#root.length) : '/'
    const request = specifier.startsWith('.') ? posix.join(posix.dirname(from), specifier) : specifier
    const target = followRules(this.rules, request, from)
    return target?.startsWith('/')
      ? { kind: 'file', path: target.slice(1) }
      : this.homeOf(target ?? specifier)
  }

  homeOf(name: string): PackageHome | undefined {
    const address = mapName(this.importMap, name)
    if (frameworkName(name)) return { kind: 'installed' }
    const path = address && localPath(address, '')
    const isOnDisk = path && (frameworkName(path) || existsSync(join(this.#root, path)))
    // A package that merely happens to be installed must not take the place of a file of the app.
    const isDeclared = this.#declared.some((declared) => `${name}/`.startsWith(`${declared}/`))
    const mayBeInstalled = !isOnDisk || isDeclared || path.includes('node_modules/')
    if (mayBeInstalled && isInstalled(this.#root, name)) return { kind: 'installed' }
    if (isOnDisk) return { kind: 'file', path }
    return address === undefined ? undefined : { kind: 'url', url: address }
  }
}
