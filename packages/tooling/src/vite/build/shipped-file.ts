import type { Warning } from '@loadway/loader'
import type { Compilation } from '../compile/file-compiler.ts'
import type { Problem } from '../problem.ts'
import type { App } from '../project/app.ts'

/** What a build has found out about one file. The paths in it are those of the project. */
export class ShippedFile {
  readonly path: string
  readonly app: App
  /** Its loader path. */
  readonly filename: string
  compilation?: Compilation
  /** A handler gets its text in the browser. */
  shipsData = false
  /** It is a script for Node. */
  isForNode = false
  /** It names a package that the page's import map does not, so it cannot run without a build. */
  usesUnmapped = false
  /** The files that load with it. */
  readonly needs = new Set<string>()
  /** The files that it may load later. */
  readonly later = new Set<string>()
  /** The files whose URLs it uses. */
  readonly copies = new Set<string>()
  /** The files whose text it asks for. */
  readonly raw = new Set<string>()
  /** The module to import, by request. */
  readonly packages = new Map<string, string>()
  /** The packages that the loader has to find by name. */
  readonly latePackages = new Set<string>()
  /** The file behind each request. */
  readonly targets = new Map<string, string>()
  readonly problems: Problem[] = []
  readonly warnings: Warning[] = []

  constructor(path: string, app: App) {
    this.path = path
    this.app = app
    this.filename = app.filenameOf(path)
  }
}
