import { type Options, parse } from 'acorn'
import { BODY_END, BODY_START } from './body-markers.ts'
import { Fault } from '../load-error.ts'
import { positionAt } from '../position.ts'

const STRICT = '"use strict";'

function findIn(prefix: string, body: string, options: Partial<Options>): Fault | undefined {
  try {
    parse(prefix + body, { ecmaVersion: 'latest', ...options })
    return undefined
  } catch (cause) {
    const { message, pos } = cause as SyntaxError & { pos: number }
    const reason = `${message.replace(/ \(\d+:\d+\)$/, '')}. Correct the syntax there.`
    return new Fault('SYNTAX_ERROR', reason, { ...positionAt(body, pos - prefix.length), cause })
  }
}

/** The first syntax error in an ES module's text. */
export function findModuleSyntaxError(text: string): Fault | undefined {
  return findIn('', text, { sourceType: 'module' })
}

/** The first syntax error in a compiled script's code, with its place: an engine's `eval` gives none. */
export async function findSyntaxError(code: string): Promise<Fault | undefined> {
  const start = code.indexOf(BODY_START)
  const body = code.slice(start + BODY_START.length, -BODY_END.length)
  const prefix = code.slice(0, start).includes(STRICT) ? STRICT : ''
  return findIn(prefix, body, { allowReturnOutsideFunction: true, allowAwaitOutsideFunction: true })
}
