import type { Content, LoadErrorCode, Position } from '@loadway/loader'

/** Below the base, where the dev server answers with a file as a module. */
export const FILE_PATH = '@loadway/file/'
/** Below the base, where it answers with a package. */
export const PACKAGE_PATH = '@loadway/package/'

/** The default export of a file's module in dev. */
export interface DevContent extends Content {
  /** Why it could not be compiled; without `data`, why it could not be read. */
  fault?: { code: LoadErrorCode; reason: string; place: Partial<Position> & { filename?: string } }
  /** The packages that it names in `import()`. */
  lazyPackages?: string[]
  /** For a component: changes with all but its template and styles. */
  logic?: string
}

/** The event `loadway:update`, from the server. */
export interface Update {
  /** The paths in the project of a file that changed, and of those that it is compiled into. */
  paths: string[]
}

/** The event `loadway:error`, to the server, which answers with the overlay. */
export interface ErrorReport extends Partial<Position> {
  path: string
  message: string
  /** The path of a file that this one names and that is not there. */
  missing?: string
}
