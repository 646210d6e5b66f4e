export type { CompiledFile, CompileHost, Compiler, Position, Style, Warning } from './compiled-file.ts'
export type { Handler, HandlerContext, HandlerOrClass } from './handler.ts'
export { Fault, LoadError, type LoadErrorCode } from './load-error.ts'
export type { Content, LoaderSettings, Source } from './source.ts'
