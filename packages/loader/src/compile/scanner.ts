import type { Dependency } from './compiled-file.ts'
import { findShadowing } from './shadowing.ts'
import { isProperty, stringOf, type Token, tokenize } from './tokens.ts'

/** The keys in `const { a, b: c } = …`, where the pattern ends at `close` and holds nothing harder. */
function destructuredNames(tokens: Token[], close: number): string[] | undefined {
  if (
    tokens[close]?.value !== '}' ||
    !/^(?:const|let|var)$/.test(tokens[tokens[close].pair! - 1]?.value ?? '')
  ) {
    return undefined
  }
  const pattern = tokens.slice(tokens[close].pair! + 1, close).map(({ value }) => value)
  const entries = pattern.join('').split(',').filter(Boolean)
  const plain = entries.every((entry) => /^[\w$]+(?::[\w$]+)?$/.test(entry))
  return plain ? entries.map((entry) => entry.split(':')[0]!) : undefined
}

/** The index of a call's `(`, past `?.` or TypeScript's type arguments. */
function argumentsOf(tokens: Token[], callee: number): number {
  const next = tokens[callee + 1]?.value
  if (next !== '<') return callee + (next === '?.' ? 2 : 1)
  const ahead = tokens.slice(callee, callee + 40)
  const end = ahead.findIndex(({ value }, at) => /^>+$/.test(value) && ahead[at + 1]?.value === '(')
  return callee + end + 1
}

function findCalls(tokens: Token[], name: 'use' | 'require'): Dependency[] {
  const { ranges, unsure } = findShadowing(tokens, name)
  // Sorted by start, the ranges can be passed once while the tokens are.
  ranges.sort((a, b) => b[0] - a[0])
  let shadowedUntil = -1
  const found: Dependency[] = []
  tokens.forEach(({ value, line, column }, index) => {
    if (value !== name || isProperty(tokens, index)) return
    while (ranges.length > 0 && ranges.at(-1)![0] < index)
      shadowedUntil = Math.max(shadowedUntil, ranges.pop()![1])
    const open = argumentsOf(tokens, index)
    const request = tokens[open]?.value === '(' ? stringOf(tokens[open + 1]) : undefined
    if (request === undefined || index < shadowedUntil || !/^[,)]$/.test(tokens[open + 2]?.value ?? ''))
      return

    const dependency: Dependency = { request, line, column }
    // A UMD file names packages in branches that only Node takes.
    if (unsure || name === 'require') dependency.optional = true
    const isWholeValue = tokens[index - 1]?.value === '=' && !/^[.[(?]/.test(tokens[open + 3]?.value ?? '')
    const names = isWholeValue && destructuredNames(tokens, index - 2)
    found.push(names ? { ...dependency, names } : dependency)
  })
  return found
}

/** The index of the specifier of the `import` or `export … from` statement that starts at an index, or -1. */
export function specifierOf(tokens: Token[], index: number): number {
  const first = tokens[index + 1]
  if (
    tokens[index]!.value === 'import' ? first?.type === 'StringLiteral' : !/^[{*]$/.test(first?.value ?? '')
  ) {
    return tokens[index]!.value === 'import' ? index + 1 : -1
  }
  for (
    let at = index + 1;
    at < tokens.length && at < (first?.pair ?? tokens[index + 3]?.pair ?? index) + 8;
    at++
  ) {
    const { value, pair } = tokens[at]!
    if (value === 'from' && tokens[at + 1]?.type === 'StringLiteral') return at + 1
    if (value === '{' && pair) at = pair
    if (/^[;(.]$/.test(value) || (value === '{' && tokens[at + 1]?.value !== 'from')) break
  }
  return -1
}

function findImports(tokens: Token[]): Dependency[] {
  return tokens.flatMap(({ value, parent, line, column }, index) => {
    if (parent >= 0 || (value !== 'import' && value !== 'export') || isProperty(tokens, index)) return []
    const typeOnly =
      tokens[index + 1]?.value === 'type' && !/^(?:from|,)$/.test(tokens[index + 2]?.value ?? '')
    const request = typeOnly ? undefined : stringOf(tokens[specifierOf(tokens, index)])
    return request === undefined ? [] : [{ request, line, column }]
  })
}

/** One entry a request, in order of appearance. */
export function mergeDependencies(dependencies: Dependency[]): Dependency[] {
  const merged = new Map<string, Dependency>()
  for (const { optional, names, ...place } of dependencies) {
    const earlier = merged.get(place.request) ?? { ...place, optional, names: [] }
    merged.set(place.request, {
      ...earlier,
      optional: earlier.optional && optional,
      names: earlier.names && names && [...new Set([...earlier.names, ...names])],
    })
  }
  return [...merged.values()]
}

/** The literal `use()` and `require()` calls among some tokens. */
export function scanCalls(tokens: Token[]): Dependency[] {
  return [...findCalls(tokens, 'use'), ...findCalls(tokens, 'require')]
}

/** What a script, in JavaScript or TypeScript, asks for. It needs no compiler and never throws. */
export function scanScript(text: string): Dependency[] {
  const tokens = tokenize(text)
  return mergeDependencies([...findImports(tokens), ...scanCalls(tokens)])
}

/** The requests to start on before a script is compiled. Most stand at its top, so it reads only as far as one can. */
export function scanRequests(text: string): string[] {
  const [head = ''] = /^[^]*\b(?:use|from|import)\b(?:.*\s*){4}/.exec(text) ?? []
  return scanScript(head).flatMap(({ request, optional }) => (optional ? [] : [request]))
}
