import { compileClassFile } from '../compile/compile-script.ts'
import type { Handler } from './handler.ts'
import { scanRequests } from '../compile/scanner.ts'

/** The handler of scripts: `.js`, `.mjs`, `.cjs`, `.ts`, and paths without an extension. */
export const classHandler: Handler = {
  scan(filename, text) {
    // This is only a head start. The compile step reports a failure.
    if (/\.m?ts$/i.test(filename)) import('../compile/strip-types.ts').catch(() => {})
    return scanRequests(text)
  },
  handle: (_filename, _text, context) => context.compile(compileClassFile),
}
