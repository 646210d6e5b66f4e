import type { FileParts, ScriptLinks } from '../compile/compiled-file.ts'

/** What a running script is given. Compiled code knows it as `__loadway`. */
export interface ScriptScope {
  use(request: string): unknown
  /** This and the next two are absent while a UMD file runs for its global. */
  require?(request: string): unknown
  module?: { exports: unknown }
  exports?: unknown
  __filename: string
  __dirname: string
  /** A getter for each of the script's `bindings`, by local name. */
  bindings: Record<string, unknown>
  /** Whether the body stops once it has declared its exports. */
  pause: boolean
  /** Declares the script's exports. */
  export(getters: Record<string, () => unknown>): void
  import(request: string): Promise<object>
  /** An `import()` whose result is not used. */
  run(request: string): Promise<object>
  meta: { url: string; env: Record<string, unknown>; resolve(request: string): string }
}

/** A script's body. Its first step declares the exports and hoists functions; its second runs it. */
export type ScriptFactory = (scope: ScriptScope) => (this: unknown) => Generator | AsyncGenerator

/** A script that is ready to run. */
export interface Script extends ScriptLinks {
  /** As in `CompiledScript`. */
  filename?: string
  /** Gives the body. `settled` names the bindings that have their last value, and so may be copied. */
  create(scope: ScriptScope, settled: string[]): ReturnType<ScriptFactory>
}

/** A compiled file that is ready to link: evaluated in the browser, or shipped in a chunk by a build. */
export interface UnitParts extends FileParts<Script> {
  /** Namespaces that a build has already imported for this file, by request. */
  packages?: Record<string, object>
  /** For requests that name their file in another form, how its name ends: `.ts`, `/index.js`. It saves trying. */
  endings?: Record<string, string>
  /** For `import.meta.resolve`, where the page keeps no import map: addresses from the base path, by name or prefix. */
  importMap?: Record<string, string>
}

/** What a handler returns to have the loader link and run a compiled file. */
export class Unit {
  readonly parts: UnitParts

  constructor(parts: UnitParts) {
    this.parts = parts
  }
}
