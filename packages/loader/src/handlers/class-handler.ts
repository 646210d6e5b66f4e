import { compileClassFile, preloadScriptTools } from '../compile/compile-script.ts'
import type { Handler } from './handler.ts'
import { scanRequests } from '../compile/scanner.ts'

/** The handler of scripts: `.js`, `.mjs`, `.cjs`, `.ts`, and paths without an extension. */
export const classHandler: Handler = {
  scan(filename, text) {
    preloadScriptTools(text, { typescript: /\.m?ts$/i.test(filename) })
    return scanRequests(text)
  },
  handle: (_filename, _text, context) => context.compile(compileClassFile),
}
