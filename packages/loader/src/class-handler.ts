import { compileClassFile } from './compile-script.ts'
import type { Handler } from './handler.ts'
import { scanRequests } from './scanner.ts'

/** The handler of scripts: `.js`, `.mjs`, `.cjs`, `.ts`, and paths without an extension. */
export const classHandler: Handler = {
  scan: (_filename, text) => scanRequests(text),
  handle: (_filename, _text, context) => context.compile(compileClassFile),
}
