import { Fault } from '@loadway/loader'
import { aliasAdvice } from '@loadway/loader/aliases'
import type { TypeFiles } from './type-files.ts'

/** The name under which Vue knows the component. It derives no `__name` from this one. */
export const ANONYMOUS = 'anonymous.vue'

const NO_PACKAGES =
  'The types of props and events cannot come from a package: declare them in a file of the app.'
const IGNORING =
  'If its members are meant to be plain attributes, write /* @vue-ignore */ before the base type.'

/** One of Vue's script errors as a `Fault`. They tell their place only in a code frame, at the end of the message. */
export function toFault(cause: unknown, types: TypeFiles): unknown {
  if (cause instanceof Fault || !(cause instanceof Error) || 'fault' in cause) return cause
  const [text = '', file = '', frame = ''] = cause.message.split(/\n\n(.+)\n(?=\d+ *\|)/)
  // A place at the start of a line is also marked at the end of the line before.
  const marks = [...frame.matchAll(/^(\d+) *\| {2}(.*)\r?\n {3}\| {2}( *)\^/gm)]
  const [, line, , indent] =
    marks.find(([, , code = '', pad = '']) => pad.length < code.length) ?? marks[0] ?? []
  const reason = reasonOf(text, types)

  const { loc } = cause as { loc?: { line: number; column: number } }
  const place = line
    ? {
        filename: types.locate(file),
        line: Number(line),
        column: (indent?.length ?? 0) + 1,
      }
    : loc && { filename: types.lastRead, line: loc.line, column: loc.column + 1 }
  return cause instanceof SyntaxError
    ? new Fault('SYNTAX_ERROR', `${reason} Correct the syntax there.`, { ...place, cause })
    : new Fault('COMPILE_ERROR', reason, { ...place, cause })
}

function reasonOf(message: string, types: TypeFiles): string {
  const missing = types.missing.at(-1)
  if (missing !== undefined && /Failed to resolve (?:import|extends)/.test(message)) {
    const remedy = aliasAdvice(missing) || 'Correct the path. It must lead to a .ts, .d.ts or .vue file.'
    return `The types of "${missing}" cannot be read. ${remedy}`
  }
  return types
    .restore(message)
    .replace(/^\[@?vue\/compiler-sfc\] /, '')
    .replace(/ \(\d+:\d+\)$/, '')
    .replace(/ TypeScript is required as a peer dep[^]*/, ` ${NO_PACKAGES}`)
    .replace(/(?<=extends base type\.)[^]*/, ` ${NO_PACKAGES} ${IGNORING}`)
    .replace(/\.?\s*$/, '.')
}
