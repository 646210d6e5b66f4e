// es-module-lexer reads what tokens alone leave open. Most files have none of it, and never download it.
// This is its build in plain JavaScript, since a browser may have WebAssembly turned off.
import { parse } from 'es-module-lexer/minimal/js'
import { Fault } from '../load-error.ts'

/** The keyword of an `import()` call, or a whole `import.meta`. */
export interface ImportExpression {
  start: number
  end: number
  isMeta: boolean
  /** The call's argument, if it is a literal. */
  request: string | undefined
}

const STATEMENT = -1
const META = -2

async function lex(text: string): Promise<ReturnType<typeof parse>> {
  try {
    return parse(text)
  } catch (cause) {
    // The lexer only knows that brackets do not balance. A parser knows where.
    const found = (await import('./syntax-error.ts')).findModuleSyntaxError(text)
    throw (
      found ??
      new Fault('SYNTAX_ERROR', 'Its imports cannot be read. Check its brackets and strings.', { cause })
    )
  }
}

/** Finds `import()` and `import.meta`, and passes over methods that are named `import`. */
export async function findImportExpressions(text: string): Promise<ImportExpression[]> {
  const [imports] = await lex(text)
  return imports
    .filter(({ d: kind }) => kind !== STATEMENT)
    .map(({ d: kind, ss: start, se: end, n: request }) => {
      const isMeta = kind === META
      return { start, end: isMeta ? end : start + 'import'.length, isMeta, request }
    })
}

/** The names that a destructuring pattern binds. It must be on one line, as the lexer stops at a line's end. */
export async function namesInPattern(pattern: string): Promise<string[]> {
  const [, exports] = await lex(`export let ${pattern} = 0`)
  return exports.map(({ n: name }) => name)
}
