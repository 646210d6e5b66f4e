import type { Position } from './compile/compiled-file.ts'

/** Why a file did not load. Each code is described in docs/reference/errors.md. */
export type LoadErrorCode =
  | 'INVALID_PATH'
  | 'NOT_FOUND'
  | 'HTML_RESPONSE'
  | 'UNAUTHORIZED'
  | 'HTTP_ERROR'
  | 'NETWORK_ERROR'
  | 'TIMEOUT'
  | 'TOO_LARGE'
  | 'TOO_MANY_FILES'
  | 'INVALID_ENCODING'
  | 'UNKNOWN_EXTENSION'
  | 'INVALID_HANDLER'
  | 'HANDLER_FAILED'
  | 'INVALID_JSON'
  | 'SYNTAX_ERROR'
  | 'COMPILE_ERROR'
  | 'EVALUATION_FAILED'
  | 'MISSING_EXPORT'
  | 'NOT_LOADED'
  | 'CYCLE'
  | 'EVAL_BLOCKED'
  | 'NOT_IN_BUILD'
  | 'OUTDATED'
  | 'INTEGRITY_MISMATCH'

/** Where a failure lies, and what caused it. */
export interface FaultDetails extends Partial<Position> {
  /** Defaults to the file being loaded. */
  filename?: string
  cause?: unknown
  /** Loading the page afresh would cure it. */
  needsReload?: boolean
  /** The server has the module, so the browser may only be holding on to an earlier failure. */
  isRemembered?: boolean
}

/** A failure as the step that meets it knows it. The loader adds file and chain to make a `LoadError`. */
export class Fault extends Error {
  readonly code: LoadErrorCode
  readonly details: FaultDetails

  /** `reason` says what is wrong and what to do, in whole sentences, without the file's name. */
  constructor(code: LoadErrorCode, reason: string, details: FaultDetails = {}) {
    super(reason)
    this.code = code
    this.details = details
  }
}

// How Chromium, Firefox and WebKit say it, and then Vite.
const IMPORT_FAILED =
  /^TypeError: .*(?:dynamically imported module|module script|JavaScript MIME type|Cross-origin script load|integrity)|^Error: Unable to preload CSS/

/** Whether `import()` failed to download a module, as against a module that threw. */
export function isImportFailure(error: unknown): boolean {
  return error instanceof Error && IMPORT_FAILED.test(String(error))
}

/** `File.js:12:3`, or as much of it as is known. */
export function formatPlace(filename: string, { line, column }: Partial<Position>): string {
  return filename + (line ? `:${line}${column ? `:${column}` : ''}` : '')
}

// A chain may be thousands of files long; its two ends are what a reader needs.
function formatChain(chain: string[]): string {
  const shown = chain.length > 20 ? [...chain.slice(0, 8), '...', ...chain.slice(-8)] : chain
  return shown.join(' -> ')
}

/** The rejection of every failed load. */
export class LoadError extends Error {
  override readonly name = 'LoadError'
  readonly code: LoadErrorCode
  /** The file that failed. */
  readonly filename: string
  /** The files that led to it: the one that was asked for first, and `filename` last. */
  readonly chain: string[]
  readonly line: number | undefined
  readonly column: number | undefined
  /**
   * The failure without its chain.
   * @internal
   */
  readonly fault: Fault

  /** @internal */
  constructor(fault: Fault, path: string[], namedAt?: string) {
    const { details } = fault
    const last = path.at(-1) ?? ''
    const filename = details.filename ?? last
    const chain = filename === last ? path : [...path, filename]
    const trail =
      chain.length > 1 ? `${namedAt ? `\nNamed at ${namedAt}` : ''}\nChain: ${formatChain(chain)}` : ''
    super(`Cannot load ${formatPlace(filename, details)} [${fault.code}]: ${fault.message}${trail}`, {
      cause: details.cause,
    })
    this.code = fault.code
    this.filename = filename
    this.chain = chain
    this.line = details.line
    this.column = details.column
    this.fault = fault
  }
}
