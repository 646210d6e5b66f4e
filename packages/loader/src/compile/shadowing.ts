import { isProperty, opensParameters, type Token } from './tokens.ts'

/** Where a script gives a name a meaning of its own. */
export interface Shadowing {
  /** Ranges of token indexes in which the name is surely the script's own. */
  ranges: [from: number, to: number][]
  /** The name is used in a way that tokens alone cannot tell from a declaration. */
  unsure: boolean
}

const DECLARES = /^(?:const|let|var|import)$/

function blockAround(tokens: Token[], index: number): [number, number] {
  const { parent } = tokens[index]!
  return [parent, tokens[parent]?.pair ?? tokens.length]
}

function isFunctionStatement(tokens: Token[], keyword: number): boolean {
  const first = tokens[keyword - 1]?.value === 'async' ? keyword - 1 : keyword
  const before = tokens[first - 1]?.value ?? ';'
  return /^(?:[;{}]|export|default)$/.test(before) || (tokens[first]!.newline && /[\w)\]'"`]$/.test(before))
}

function bodyAfter(tokens: Token[], last: number): [number, number] | undefined {
  const body = tokens[last + 1]?.value === '=>' ? last + 2 : last + 1
  return tokens[body]?.value === '{' ? [last, tokens[body].pair ?? tokens.length] : undefined
}

/** The range in which the name at an index is declared, if it is declared there beyond doubt. */
function scopeOf(tokens: Token[], index: number): [number, number] | undefined {
  const before = tokens[index - 1]?.value ?? ''
  const after = tokens[index + 1]?.value ?? ''
  if (DECLARES.test(before)) return blockAround(tokens, index)
  if (before === 'function')
    return isFunctionStatement(tokens, index - 1) ? blockAround(tokens, index) : undefined
  if (after === '=>') return bodyAfter(tokens, index)
  if (!/^(?:[({[,]|as)$/.test(before) || !/^[,)}\]=]$/.test(after)) return undefined

  let opener = tokens[index]!.parent
  if (tokens[opener]?.value === '{' || tokens[opener]?.value === '[') {
    if (DECLARES.test(tokens[opener - 1]?.value ?? '') || tokens[opener - 3]?.value === 'import') {
      return blockAround(tokens, opener)
    }
    if (!/^[(,]$/.test(tokens[opener - 1]?.value ?? '')) return undefined
    opener = tokens[opener]!.parent
  }
  return opener >= 0 && opensParameters(tokens, opener) ? bodyAfter(tokens, tokens[opener]!.pair!) : undefined
}

/** Finds the declarations of `use` or `require` that hide the loader's. */
export function findShadowing(tokens: Token[], name: string): Shadowing {
  const found: Shadowing = { ranges: [], unsure: false }
  tokens.forEach(({ value }, index) => {
    if (value !== name || isProperty(tokens, index)) return
    const before = tokens[index - 1]?.value ?? ''
    const after = tokens[index + 1]?.value ?? ''
    const isCall = /^(?:[(<]|\?\.)$/.test(after) && before !== 'function' && before !== '*'
    const isKey = after === ':' && /^[{,]$/.test(before)
    if (isCall || isKey || before === 'typeof') return
    const range = scopeOf(tokens, index)
    if (range) found.ranges.push(range)
    else found.unsure = true
  })
  return found
}
