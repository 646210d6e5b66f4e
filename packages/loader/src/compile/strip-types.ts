import { transform } from 'sucrase'
import { Fault } from '../load-error.ts'
import { positionAt } from '../position.ts'
import { tokenize } from './tokens.ts'

const VALUE = /^(?:const|let|var|function|async|class|abstract|enum)$/

/** Sucrase drops a namespace whole, which is right only for one that holds nothing but types. */
function refuseNamespaces(text: string): void {
  const tokens = tokenize(text)
  tokens.forEach(({ value, parent, line, column }, index) => {
    if (parent >= 0 || !/^(?:namespace|module)$/.test(value) || tokens[index - 1]?.value === 'declare') return
    let open = index + 2
    while (tokens[open]?.value === '.') open += 2
    if (tokens[index + 1]?.type !== 'IdentifierName' || tokens[open]?.value !== '{') return
    const body = tokens.slice(open, tokens[open]!.pair)
    if (!body.some((token, at) => VALUE.test(token.value) && body[at - 1]?.value === 'export')) return
    const reason = 'A namespace that holds values is not supported. Export them from a file of their own.'
    throw new Fault('COMPILE_ERROR', reason, { line, column })
  })
}

/** TypeScript as JavaScript, line for line. As with `tsc`, an import that is only used as a type goes. */
export function stripTypes(text: string): string {
  if (/\b(?:namespace|module)\s+\w/.test(text)) refuseNamespaces(text)
  try {
    return transform(text, { transforms: ['typescript'], disableESTransforms: true }).code
  } catch (cause) {
    const { message, pos } = cause as Error & { pos?: number }
    const reason = `${message.replace(/ \(\d+:\d+\)$/, '')}. Correct the TypeScript there.`
    throw new Fault('SYNTAX_ERROR', reason, { ...(pos === undefined ? {} : positionAt(text, pos)), cause })
  }
}
