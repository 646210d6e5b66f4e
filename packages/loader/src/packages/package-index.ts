/** The folder beside environment.js that `loadway add` writes. */
export const PACKAGES_FOLDER = 'loadway-packages'

/** The loader path of the folder's index. It is the only script or data there whose name has no hash. */
export const INDEX_FILE = `${PACKAGES_FOLDER}/index.json`

/** The name of the global symbol under which bundles find the page's Vue and Loadway. */
export const HOST_KEY = 'loadway.host'

/** What importing one name takes. Paths start at the folder. */
export interface PackageEntry {
  /** The module to import. A style sheet has none. */
  module?: string
  /** The modules that it imports, so that they can be requested with it. */
  chunks?: string[]
  styles?: string[]
  /** The module's default export is a CommonJS `module.exports`. */
  commonjs?: boolean
}

/** The content of the index. */
export interface PackageIndex {
  /** For each package, what package.json asked for and the version that was bundled. */
  packages: Record<string, { wanted: string; version: string }>
  /** By the name that an app imports, such as `date-fns/locale`. */
  entries: Record<string, PackageEntry>
  /** Where the Sass files of a package are, for those that the app's Sass names. */
  sassFiles?: Record<string, string>
  /** Every other file of the folder. */
  files: string[]
}

/** `date-fns` for `date-fns/locale`, and `@vueuse/core` for itself. */
export function packageNameOf(request: string): string {
  return request.split('/', request[0] === '@' ? 2 : 1).join('/')
}

/** Whether a request names one of the added packages, or a path in one. */
export function isAdded(npmPackages: readonly string[] | undefined, request: string): boolean {
  const name = packageNameOf(request)
  return Boolean(npmPackages?.some((added) => packageNameOf(added) === name))
}
