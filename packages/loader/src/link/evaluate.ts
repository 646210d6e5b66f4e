import type { CompiledScript } from '../compile/compiled-file.ts'
import { Fault } from '../load-error.ts'
import type { Script, ScriptFactory } from './unit.ts'

interface ScriptPolicy {
  createScript(code: string): string
}

declare const trustedTypes: { createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy } | undefined

/** Set on a page that enforces Trusted Types, where a policy's name can be taken only once. */
let policy: ScriptPolicy | undefined

function evaluate<T>(code: string, url?: string): T {
  const text = `(${code})${url ? `\n//# sourceURL=${url}` : ''}`
  // Unlike `new Function`, an indirect eval adds no lines, so stack traces keep the file's own numbers.
  // oxlint-disable-next-line no-eval
  return globalThis.eval(policy ? policy.createScript(text) : text) as T
}

/** Throws the engine's `SyntaxError` unless some statements are valid as the body of a function. They are not run. */
export function assertValidBody(code: string): void {
  // Not every browser lets `Function` take a trusted script.
  if (policy) evaluate(`function(){${code}\n}`)
  else new Function(code)
}

/** What `eval` throws on this page, if anything. */
function refusal(): unknown {
  try {
    evaluate('0')
    return undefined
  } catch (cause) {
    return cause
  }
}

function adoptPolicy(cause: unknown): void {
  try {
    if (typeof trustedTypes === 'object')
      policy ??= trustedTypes.createPolicy('loadway', { createScript: (code) => code })
  } catch {
    const reason =
      'The page enforces Trusted Types, and does not allow the policy "loadway", which running without a build needs. ' +
      'Add it to the trusted-types directive, or run `loadway build` and serve its output.'
    throw new Fault('EVAL_BLOCKED', reason, { cause })
  }
}

/** Refuses at once, before any compiler is fetched, when the page may not evaluate text. */
export function assertEvalAllowed(): void {
  const first = refusal()
  if (!first) return
  adoptPolicy(first)
  const cause = refusal()
  if (!cause) return
  const reason =
    "The page's content security policy forbids eval, which running without a build needs. " +
    "Run `loadway build` and serve its output, or add 'unsafe-eval' to script-src."
  throw new Fault('EVAL_BLOCKED', reason, { cause })
}

async function explain({ code, filename }: CompiledScript, cause: unknown): Promise<Fault> {
  const found = await import('../compile/syntax-error.ts')
    .then((parser) => parser.findSyntaxError(code))
    .catch(() => {})
  const reason = found?.message ?? `${(cause as Error).message}. Correct the syntax.`
  return new Fault('SYNTAX_ERROR', reason, { ...found?.details, filename, cause })
}

/** The code of a factory that sees its imports: those in `settled` as constants, any others through `with`. */
function withImports(code: string, settled: string[], live: boolean): string {
  return `function(__loadway){${live ? 'with(__loadway.bindings)' : ''}{const{${settled}}=__loadway.bindings;return(${code})(__loadway)}}`
}

/** Makes a compiled script runnable, under its real URL. */
export async function evaluateScript(compiled: CompiledScript, url: string): Promise<Script> {
  const { code, ...links } = compiled
  const locals = links.bindings?.map(([local]) => local) ?? []
  let usual: ScriptFactory
  try {
    usual = evaluate(locals.length > 0 ? withImports(code, locals, false) : code, url)
  } catch (cause) {
    throw await explain(compiled, cause)
  }
  // `with` over getters gives imports their native, live meaning without a parser. It also slows every
  // free name in the file, so it is used only when an import can still change.
  const create: Script['create'] = (scope, settled) =>
    (settled.length < locals.length ? evaluate<ScriptFactory>(withImports(code, settled, true), url) : usual)(
      scope,
    )
  return { ...links, create }
}
