import { isProperty, type Token } from '@loadway/loader/tokens'

/** A name that a script declares at its top level. */
export interface Declaration {
  name: string
  kind: string
  /** The function whose result is its first value. */
  callee?: string
}

/** Whether a statement surely starts at a top-level token. */
export function startsStatement(tokens: Token[], index: number): boolean {
  const before = tokens[index - 1]
  if (!before || before.value === ';') return true
  const continues =
    before.type === 'Punctuator'
      ? !/^(?:[)\]}]|\+\+|--)$/.test(before.value)
      : /^(?:new|typeof|void|in|instanceof|extends|else|do)$/.test(before.value)
  const opener = before.value === ')' ? tokens[(before.pair ?? 0) - 1]?.value : undefined
  return tokens[index]?.newline === true && !continues && !/^(?:if|for|while)$/.test(opener ?? '')
}

/** The top-level variables, functions and classes of a script, or `undefined` if its tokens leave a doubt. */
export function findDeclarations(tokens: Token[]): Declaration[] | undefined {
  const found: Declaration[] = []
  for (const [index, { value: kind, parent }] of tokens.entries()) {
    if (parent >= 0 || isProperty(tokens, index)) continue
    // It takes a parser to tell a second declarator from a sequence.
    if (kind === ',') return undefined
    if (kind === 'const' || kind === 'let' || kind === 'var') {
      const names = namesOfTarget(tokens, index + 1)
      if (!names) return undefined
      const isCall = tokens[index + 2]?.value === '=' && tokens[index + 4]?.value === '('
      found.push(
        ...names.map((name) => ({ name, kind, callee: isCall ? tokens[index + 3]?.value : undefined })),
      )
    } else if (kind === 'function' || kind === 'class') {
      const name = tokens[index + (tokens[index + 1]?.value === '*' ? 2 : 1)]
      if (name?.type !== 'IdentifierName' || name.value === 'extends') continue
      if (!startsStatement(tokens, tokens[index - 1]?.value === 'async' ? index - 1 : index)) return undefined
      found.push({ name: name.value, kind })
    }
  }
  return found
}

/** The names in `a`, `{ a, b: c = 1, ...d }` or `[a, b]`. A nested pattern gives `undefined`. */
function namesOfTarget(tokens: Token[], index: number): string[] | undefined {
  const target = tokens[index]
  if (target?.type === 'IdentifierName') return [target.value]
  if (target?.pair === undefined) return undefined
  const items: Token[][] = [[]]
  for (const token of tokens.slice(index + 1, target.pair)) {
    if (token.parent !== index) continue
    if (token.value === ',') items.push([])
    else if (token.value !== '...') items.at(-1)?.push(token)
  }
  const locals = items.filter((item) => item.length > 0).map((item) => item[item[1]?.value === ':' ? 2 : 0])
  if (!locals.every((local): local is Token => local?.type === 'IdentifierName')) return undefined
  return locals.map(({ value }) => value)
}
