import type { Handler } from '@loadway/loader'
import { scanImports } from './scan-imports.ts'

/** The handler of `.css` files: the sheet goes into `<head>`, once. */
export const cssHandler: Handler = {
  scan: (_filename, text) => scanImports(text),
  handle: (_filename, _text, context) =>
    context.compile(async (...input) => (await import('./compilers.ts')).compileCss(...input)),
}
