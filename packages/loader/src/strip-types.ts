import { transform } from 'sucrase'
import { Fault } from './load-error.ts'
import { positionAt } from './position.ts'

/** TypeScript as JavaScript, line for line. As with `tsc`, an import that is only used as a type goes. */
export function stripTypes(text: string): string {
  try {
    return transform(text, { transforms: ['typescript'], disableESTransforms: true }).code
  } catch (cause) {
    const { message, pos } = cause as Error & { pos?: number }
    const reason = `${message.replace(/ \(\d+:\d+\)$/, '')}. Correct the TypeScript there.`
    throw new Fault('SYNTAX_ERROR', reason, { ...(pos === undefined ? {} : positionAt(text, pos)), cause })
  }
}
