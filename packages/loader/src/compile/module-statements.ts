import { Fault } from '../load-error.ts'
import { stringOf, type Token } from './tokens.ts'

/** The two sides of `a as b`. They are equal where there is no `as`. */
export type Alias = [name: string, alias: string]

const NEEDS_MORE = /^(?:const|let|var|new|typeof|void|delete|await|in|instanceof|function|class|extends)$/

/** Reads what stands between `import` or `export` and `from`: `A, * as B, { c, d as e }`. */
export function readClause(tokens: Token[], from: number, to: number): Alias[] {
  const aliases: Alias[] = []
  const nameAt = (index: number): string => stringOf(tokens[index]) ?? tokens[index]!.value
  for (let at = from; at < to; at++) {
    const { value, parent, line, column } = tokens[at]!
    if (/^[{},]$/.test(value)) continue
    const renamed = tokens[at + 1]?.value === 'as'
    aliases.push([parent < 0 && value !== '*' ? 'default' : nameAt(at), nameAt(renamed ? at + 2 : at)])
    if (renamed) at += 2
    if (at + 1 < to && !/^[},]$/.test(tokens[at + 1]!.value)) {
      const reason = `Expected a comma after "${value}". Type-only imports need a .ts file or lang="ts".`
      throw new Fault('SYNTAX_ERROR', reason, { line, column })
    }
  }
  return aliases
}

/** Whether a semicolon is inserted before the token at an index. */
function startsStatement(tokens: Token[], index: number): boolean {
  const [before, token] = [tokens[index - 1]!, tokens[index]!]
  if (!token.newline) return false
  const isOperator = before.type === 'Punctuator' && !/^(?:[)\]}]|\+\+|--)$/.test(before.value)
  if (isOperator || NEEDS_MORE.test(before.value)) return false
  if (token.value === '{')
    return before.value !== ')' && !/^(?:class|extends)$/.test(tokens[index - 2]?.value ?? '')
  if (token.type.includes('Template')) return false
  return token.type === 'Punctuator'
    ? /^(?:[!~]|\+\+|--)$/.test(token.value)
    : !/^(?:in|instanceof|extends)$/.test(token.value)
}

/** The names that the `const`, `let` or `var` at an index declares. */
export async function declaredNames(tokens: Token[], keyword: number): Promise<string[]> {
  const names: string[] = []
  for (let at = keyword + 1; at < tokens.length && tokens[at]!.value !== ';'; at++) {
    if (startsStatement(tokens, at)) break
    const end = Math.max(at, tokens[at]!.pair ?? at)
    if (at === keyword + 1 || tokens[at - 1]!.value === ',') {
      const target = tokens.slice(at, end + 1).map(({ value }) => value)
      names.push(
        ...(at === end ? target : await (await import('./lexer.ts')).namesInPattern(target.join(' '))),
      )
    }
    at = end
  }
  return names
}
