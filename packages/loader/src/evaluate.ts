import type { CompiledScript } from './compiled-file.ts'
import { Fault } from './load-error.ts'
import type { Script, ScriptFactory } from './unit.ts'

function evaluate<T>(code: string, url?: string): T {
  // Unlike `new Function`, an indirect eval adds no lines, so stack traces keep the file's own numbers.
  // oxlint-disable-next-line no-eval
  return globalThis.eval(`(${code})${url ? `\n//# sourceURL=${url}` : ''}`) as T
}

/** Refuses at once, before any compiler is fetched, when the page may not evaluate text. */
export function assertEvalAllowed(): void {
  try {
    evaluate('0')
  } catch (cause) {
    const reason =
      "The page's content security policy forbids eval, which running without a build needs. " +
      "Run `loadway build` and serve its output, or add 'unsafe-eval' to script-src."
    throw new Fault('EVAL_BLOCKED', reason, { cause })
  }
}

async function parseOrExplain({ code, filename }: CompiledScript, url?: string): Promise<ScriptFactory> {
  try {
    return evaluate<ScriptFactory>(code, url)
  } catch (cause) {
    const found = await import('./syntax-error.ts')
      .then((parser) => parser.findSyntaxError(code))
      .catch(() => {})
    const reason = found?.message ?? `${(cause as Error).message}. Correct the syntax.`
    throw new Fault('SYNTAX_ERROR', reason, { ...found?.details, filename, cause })
  }
}

/** Makes a compiled script runnable, under its real URL. `checked` says that its syntax is known to be good. */
export async function evaluateScript(
  compiled: CompiledScript,
  url: string,
  checked: boolean,
): Promise<Script> {
  const { code, ...links } = compiled
  const { bindings = [] } = links
  if (bindings.length === 0) return { ...links, create: await parseOrExplain(compiled, url) }
  if (!checked) await parseOrExplain(compiled)

  // `with` over getters gives imports their native, live meaning without a parser. It also slows every
  // free name in the file, so it is used only when an import can still change.
  return {
    ...links,
    create(scope, settled) {
      const live = settled.length < bindings.length ? 'with(__loadway.bindings)' : ''
      const source = `function(__loadway){${live}{const{${settled}}=__loadway.bindings;return(${code})(__loadway)}}`
      return evaluate<ScriptFactory>(source, url)(scope)
    },
  }
}
