import type { LoaderSettings } from '../network/source.ts'

/** A place in a file. Both numbers start at 1. */
export interface Position {
  line: number
  column: number
}

/** A name that a file asks for with `use()`, `import` or `require()`. */
export interface Dependency extends Partial<Position> {
  /** The name or path as it is written. */
  request: string
  /** Its failure is thrown by the call that asks for it, and does not fail the file. */
  optional?: boolean
  /** The only exports that the file reads, where that is known. A build shakes out the others. */
  names?: string[]
}

/** A local name, the request that it is imported from, and its name there (`*` for the namespace). */
export type Binding = [local: string, request: string, imported: string]

/** A key of `import.meta.env` that a script relies on. */
export interface EnvRead extends Position {
  key: string
}

/** What the linker knows of a script besides its code. */
export interface ScriptLinks {
  /** Present for an ES module: its imports, which are free identifiers in the code. */
  bindings?: Binding[]
  /** The requests of its `import` and `export … from` statements, in order. */
  imports?: string[]
  /** The requests of its `export * from` statements. */
  stars?: string[]
  /** It has `export` statements, so its value is not `module.exports`. */
  exports?: boolean
  /** One of its exports may be assigned again. */
  mutable?: boolean
  /** It may use top-level `await`. */
  async?: boolean
  /** It asks whether there is a `module`, and without one may set a global. */
  umd?: boolean
  envReads?: EnvRead[]
  /** Present if it uses `import.meta.resolve`: the literals that it passes. */
  resolves?: string[]
}

/** One script, compiled. */
export interface CompiledScript extends ScriptLinks {
  /** A function expression of the type `ScriptFactory`. Its line n is line n of the source. */
  code: string
  /** The file that the script was written in, when that is not the file being loaded (`<script src>`). */
  filename?: string
}

/** A style sheet. Even items are CSS; odd items are requests for files whose URLs go in their place. */
export type Style = string[]

/** Something that works, but that the author should change. */
export interface Warning extends Partial<Position> {
  message: string
  /** Defaults to the file being compiled. */
  filename?: string
}

/** What a file is made of, whether its scripts are still text or already functions. */
export interface FileParts<Script> {
  /** The first script gives the file's value. Each later one exports a function that takes the value and returns the next. */
  scripts: Script[]
  dependencies: Dependency[]
  /** Requests of literal `import()` calls. They load when called; a build must ship them. */
  lazy?: string[]
  /** Put into the page just before the scripts run. */
  styles?: Style[]
  warnings?: Warning[]
  /** The value is an object that is read late (a component), so a cycle may hand out a stand-in for it. */
  standIn?: boolean
}

/** The result of a compile step. It is plain JSON and says nothing of where the app is served. */
export type CompiledFile = FileParts<CompiledScript>

/** The settings of environment.js that a compile step may depend on. */
export type CompileSettings = Pick<LoaderSettings, 'compat' | 'pathAliases'>

/** A compile step's only way out. A cached result is reused while these calls give the same answers. */
export interface CompileHost {
  settings: CompileSettings
  /** The text of another file, by its loader path, which may start with an alias. */
  read(filename: string): Promise<string>
  /** The first of some such paths that names a file, with its alias expanded. What is found is remembered. */
  find(...filenames: string[]): Promise<string | undefined>
  /** Runs text through the handler of an extension such as `.scss`. Gives `undefined` if there is none. */
  preprocess(extension: string, filename: string, text: string): Promise<string | undefined>
}

/** A compile step: pure, and free of the DOM. It throws a `Fault` for bad input. */
export type Compiler = (filename: string, text: string, host: CompileHost) => Promise<CompiledFile>
