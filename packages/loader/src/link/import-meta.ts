import type { EnvRead, ScriptLinks } from '../compile/compiled-file.ts'
import { Fault } from '../load-error.ts'
import { stringOf, type Token } from '../compile/tokens.ts'

/** The keys that `{ A, B: b }` takes without a default, where the pattern ends at `close`. */
function destructuredKeys(tokens: Token[], close: number): Token[] {
  const open = tokens[close]?.value === '}' ? tokens[close].pair : undefined
  if (open === undefined) return []
  const entries: Token[][] = [[]]
  for (const token of tokens.slice(open + 1, close).filter(({ parent }) => parent === open)) {
    if (token.value === ',') entries.push([])
    else entries.at(-1)!.push(token)
  }
  return entries.flatMap((entry) => (entry[0] && !entry.some(({ value }) => value === '=') ? [entry[0]] : []))
}

/** The keys that the `import.meta.env` at an index is asked for, where the code has nothing to fall back on. */
function keysAt(tokens: Token[], index: number): Token[] {
  const [next, key, after, last] = tokens.slice(index + 5, index + 9)
  const unlessHandled = (token: Token | undefined): Token[] =>
    /^(?:\?\?|\|\||=|\?\.)$/.test(token?.value ?? '') ? [] : [key!]
  if (next?.value === '.') return key && after?.value !== '(' ? unlessHandled(after) : []
  if (next?.value === '[') return after?.value === ']' && stringOf(key) ? unlessHandled(last) : []
  return next?.value !== '?.' && tokens[index - 1]?.value === '=' ? destructuredKeys(tokens, index - 2) : []
}

/** What a script takes from `import.meta`. Of Vite's additions, `glob` is refused. */
export function readMeta(tokens: Token[]): Pick<ScriptLinks, 'envReads' | 'resolves'> {
  const envReads: EnvRead[] = []
  let resolves: string[] | undefined
  tokens.forEach(({ value, line, column }, index) => {
    if (value !== 'import' || tokens[index + 1]?.value !== '.' || tokens[index + 2]?.value !== 'meta') return
    const member = /^\??\.$/.test(tokens[index + 3]?.value ?? '') ? tokens[index + 4]?.value : undefined
    if (member?.startsWith('glob')) {
      const reason =
        'import.meta.glob exists only under Vite. List the files, and load them with import() or use().'
      throw new Fault('COMPILE_ERROR', reason, { line, column })
    }
    if (member === 'resolve') {
      const literal = tokens[index + 7]?.value === ')' ? stringOf(tokens[index + 6]) : undefined
      resolves = [...(resolves ?? []), ...(literal ? [literal] : [])]
    }
    for (const token of member === 'env' ? keysAt(tokens, index) : []) {
      const key = token.type === 'IdentifierName' ? token.value : stringOf(token)
      if (key !== undefined) envReads.push({ key, line: token.line, column: token.column })
    }
  })
  return { ...(envReads.length > 0 && { envReads }), ...(resolves && { resolves }) }
}
