import { Fault } from '@loadway/loader'
import { compileStyle } from '@vue/compiler-sfc'
import { descendants, isRule, printCss, type CssNode } from '../css/tree.ts'
import type { Place } from '../job.ts'

/** Scopes any sheet, with Vue's own compiler. */
export function scopeAnySheet(nodes: CssNode[], scopeId: string, place: Place): string {
  const scope = (source: string): { code: string; errors: Error[] } =>
    compileStyle({ source, filename: '', id: scopeId, scoped: true, trim: false })
  const { code, errors } = scope(printCss(nodes))
  const [cause] = errors
  if (!cause) return code

  // The printed sheet has lost its lines, so the rule at fault is found by trying each.
  const rules = descendants(nodes).filter(isRule)
  const rule = rules.find(({ head }) => scope(`${head}{}`).errors.length > 0)
  const reason = rule
    ? `The selector "${rule.head}" is not valid. Correct it.`
    : `This style cannot be scoped: ${'reason' in cause ? cause.reason : cause.message}. Look for a missing ";".`
  throw new Fault('SYNTAX_ERROR', reason, { ...(rule?.place ?? place), cause })
}
