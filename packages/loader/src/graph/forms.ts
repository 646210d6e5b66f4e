import { ASSET_EXTENSIONS } from '../handlers/handler-registry.ts'

const FINAL_EXTENSION = /\.(?:[cm]?[jt]s|json|vue|css|s[ac]ss|ya?ml|xml|html?)$/i
const FOLDER = /(?:^|[/\\])\.{0,2}$/

// As in Vite, a file goes before a folder. Each group is requested at once, so the likely forms come early.
const ENDINGS = [
  ['.js', '.ts'],
  ['.mjs', '.mts', '.json', '/index.js', '/index.ts'],
  ['/index.mjs', '/index.mts', '/index.json'],
]

/** Whether a request, less its query, can only name a folder: `.`, `..` or `./parts/`. */
export function namesFolder(request: string): boolean {
  return FOLDER.test(request)
}

/** The files that a request may mean. */
export interface Forms {
  /** What the answer is remembered under. */
  question: string
  /** Loader paths, best first, in groups that are worth requesting together. */
  groups: string[][]
  query: string
}

/** How a path was asked for. */
export interface Asking {
  isFolder: boolean
  /** It stands in a file, where TypeScript has `./a.js` mean `a.ts`. */
  isImport: boolean
}

/** The forms that Vite and TypeScript accept for a loader path, as the `groups` of `Forms`. */
export function formsOf(path: string, { isFolder, isImport }: Asking): string[][] {
  if (!isFolder && /\.m?js$/.test(path)) return isImport ? [[path.replace(/js$/, 'ts')]] : []
  if (!isFolder && (FINAL_EXTENSION.test(path) || ASSET_EXTENSIONS.test(path))) return []
  return ENDINGS.map((group) =>
    group
      .filter((ending) => !isFolder || ending.startsWith('/'))
      .map((ending) => (path ? path + ending : ending.slice(1))),
  )
}

/** What tells one form from the others: `.ts`, `/index.js`. */
export function endingOf(filename: string): string {
  return /(?:\/index)?\.\w+$/.exec(`/${filename}`)?.[0] ?? ''
}
