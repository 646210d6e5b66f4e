export { BaseLoader } from './base-loader.ts'
export type {
  CompiledFile,
  CompileHost,
  Compiler,
  Position,
  Style,
  Warning,
} from './compile/compiled-file.ts'
export { ASSET_EXTENSIONS, precompiled, SCRIPT_EXTENSIONS } from './handlers/handler-registry.ts'
export type { Handler, HandlerContext, HandlerOrClass } from './handlers/handler.ts'
export { Fault, LoadError, type LoadErrorCode } from './load-error.ts'
export type { LoaderOptions } from './network/network-source.ts'
export type { Content, LoaderSettings, Source } from './network/source.ts'
