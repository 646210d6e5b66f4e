import type { CompileHost, Compiler } from '../compile/compiled-file.ts'
import type { UnitParts } from '../link/unit.ts'

/** The keys of environment.js that concern loading. */
export interface LoaderSettings {
  /** Paths of handler files, by extension. */
  handlers?: Record<string, string>
  scriptExtension?: string
  cache?: 'revalidate' | 'version'
  /** Milliseconds that a request may go without progress. */
  timeout?: number
  /** Folders under the base path, by the name that stands for them at the start of a path: `{ '@': 'src' }`. */
  pathAliases?: Record<string, string>
  /** Further values of `import.meta.env`. */
  importMetaEnv?: Record<string, unknown>
  /** The packages that `loadway add` has bundled. That command keeps the list. */
  npmPackages?: string[]
  /** Runs the app on Vue's migration build, with the habits of ElentraJS. */
  compat?: 'elentrajs'
}

/** A file as a source has it. */
export interface Content {
  /** The bytes, or the decoded text. A build leaves it out when it ships `unit` and no handler needs it. */
  data?: Uint8Array | string
  /** The bytes as text, once something has decoded them. */
  text?: string
  /** The file compiled ahead of time. It is used unless the app registered its own handler for the file. */
  unit?: UnitParts
  /** The loader path or URL that a redirect or the import map led to. The file's relative requests start there. */
  landedAt?: string
  /** Rejects unless the file belongs to the release that the page runs. Until then it may be scanned, and no more. */
  verify?(): Promise<void>
}

/** Where a loader's files come from: the network, or the chunks of a build. Its methods throw a `Fault`. */
export interface Source {
  /** Tells the release that the page runs from any other. Without it, no failure reloads the page. */
  readonly release?: string
  /** The file at a loader path. `query` is such as `?v=2`, or empty. */
  read(filename: string, query: string): Promise<Content>
  /** The absolute URL of a loader path. */
  url(filename: string): string
  /** How to import a name as a package; `undefined` when the name is no package. */
  findPackage(name: string): (() => Promise<object>) | undefined
  /** The request that stands for a name in the file `from`, where the import map makes it another. */
  remap?(name: string, from?: string): string | undefined
  /** Compiles and evaluates a file, or takes it from a cache. A build has no need of it. */
  compile?(filename: string, text: string, compiler: Compiler, host: CompileHost): Promise<UnitParts>
  /**
   * What the file asked for when it was last seen, so that it can all be requested in one wave.
   * With `text`, it answers only if the file has not changed since.
   */
  recall?(filename: string, text?: string): Promise<string[] | undefined>
  /** Drops what is kept of a file that failed or changed. */
  forget?(filename: string): void
  configure?(settings: LoaderSettings): void
  close?(): void
}
