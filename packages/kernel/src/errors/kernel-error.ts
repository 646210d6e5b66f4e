import type { Diagnostics } from './diagnostics.ts'

/** Why the Kernel could not show a page. Each code is described in docs/reference/kernel.md. */
export type KernelErrorCode =
  | keyof Diagnostics
  | 'PAGE_NOT_FOUND'
  | 'UNSAFE_URL'
  | 'TEMPLATE_STRING'
  | 'INVALID_ROUTE_PARAMS'
  | 'MISUSE'

/** A failure of the Kernel's own. Files that do not load give a `LoadError` instead. */
export class KernelError extends Error {
  override readonly name = 'KernelError'
  readonly code: KernelErrorCode

  /** @internal */
  constructor(code: KernelErrorCode, message: string) {
    super(code === 'PAGE_NOT_FOUND' ? message : `${message} [${code}]`)
    this.code = code
  }
}

/** Rejects with a `KernelError`. Its text is loaded only now; offline, the code and the bare facts must do. */
export async function fail<Code extends keyof Diagnostics>(
  code: Code,
  ...facts: Parameters<Diagnostics[Code]>
): Promise<never> {
  const text = await import('./diagnostics.ts').then(
    ({ explain }) => explain(code, facts),
    () => facts.filter((fact) => typeof fact === 'string').join(', '),
  )
  throw new KernelError(code, text)
}
