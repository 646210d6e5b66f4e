import type { Compiler, Position } from '../compile/compiled-file.ts'

/** A handler's third argument. Paths are written as in `use()`, so `./` starts at the file being handled. */
export interface HandlerContext {
  /** Loads another file through its own handler. */
  load<T = unknown>(path: string): Promise<T>
  /** The text of another file. */
  read(path: string): Promise<string>
  /** The absolute URL of another file. */
  url(path: string): string
  /** Prints a warning that names the file. */
  warn(message: string, position?: Partial<Position>): void
  /**
   * Set when the handler translates a block of another file, and must return text.
   * @internal
   */
  wantsText?: true
  /**
   * Compiles the file, unless it is cached. A handler returns the result to have it linked and run.
   * @internal
   */
  compile(compiler: Compiler): Promise<unknown>
}

/** Turns the files of one extension into values. */
export interface Handler<File extends string | Uint8Array = string> {
  /** What `handle` gets as `file`: the text (the default), the bytes, or the URL of a file that is not fetched. */
  accepts?: 'text' | 'bytes' | 'url'
  /** Names the files that this one needs, so that they are requested the moment that its text arrives. */
  scan?(filename: string, text: string): string[]
  /** Gives the file's value, or a promise of it. An error's `line` and `column` go into the `LoadError`. */
  handle(filename: string, file: File, context: HandlerContext): unknown
}

/** A handler, or a class of handlers. */
export type HandlerOrClass = Handler | Handler<Uint8Array> | (new () => Handler | Handler<Uint8Array>)
