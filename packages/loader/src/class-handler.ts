import { compileClassFile } from './compile-script.ts'
import type { Handler } from './handler.ts'
import { scanScript } from './scanner.ts'

/** The handler of scripts: `.js`, `.mjs`, `.cjs`, `.ts`, and paths without an extension. */
export const classHandler: Handler = {
  scan: (_filename, text) => scanScript(text).flatMap(({ request, optional }) => (optional ? [] : [request])),
  handle: (_filename, _text, context) => context.compile(compileClassFile),
}
