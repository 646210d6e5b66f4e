import type { Binding, Dependency, ScriptLinks } from './compiled-file.ts'
import { Fault } from '../load-error.ts'
import { declaredNames, readClause } from './module-statements.ts'
import { readMeta } from '../link/import-meta.ts'
import { specifierOf } from './scanner.ts'
import { isProperty, opensParameters, stringOf, type Token } from './tokens.ts'

/** A script's text with its `import` and `export` taken out. */
export interface Rewritten {
  body: string
  /** Statements that run before any script of a cycle does. */
  header: string
  links: ScriptLinks
  dependencies: Dependency[]
  lazy: string[]
}

const DEFAULT = '__default'

/** Whether an `await` may be outside every function. The body of `async () => await x` counts, which is harmless. */
function awaitsAtTopLevel(tokens: Token[]): boolean {
  for (let at = 0; at < tokens.length; at++) {
    const { value, pair } = tokens[at]!
    const before = tokens[at - 1]
    if (value === 'await' && !isProperty(tokens, at) && tokens[at + 1]?.value !== ':') return true
    if (value !== '{' || pair === undefined || !before) continue
    const opener = before.value === ')' ? before.pair : undefined
    const isCatch = opener !== undefined && tokens[opener - 1]?.value === 'catch'
    if (before.value === '=>' || (opener !== undefined && !isCatch && opensParameters(tokens, opener)))
      at = pair
  }
  return false
}

/** Whether the name at an index may be the target of an assignment, alone or in a pattern. */
function mayBeAssigned(tokens: Token[], first: number, last = first): boolean {
  if (tokens[first - 1]?.value === 'const') return false
  const next = tokens[last + 1]?.value ?? ''
  if (/^(?:(?:\|\||&&|\?\?)?=|of)$/.test(next)) return true
  const { parent } = tokens[first]!
  const end = tokens[parent]?.pair
  return /^[,\]}]$/.test(next) && end !== undefined && mayBeAssigned(tokens, parent, end)
}

/** Whether nothing takes the result of the `import()` at an index: it is a statement, or goes to `then(() => …)`. */
function isResultUnused(tokens: Token[], index: number): boolean {
  const close = tokens[index + 1]?.pair ?? tokens.length
  const rest = tokens.slice(close + 1, close + 8).map(({ value }) => value)
  // The second is what Vue makes of an `await` statement in <script setup>.
  if (/^\.then\((?:async)?\(\)=>|^\)\),await__temp,/.test(rest.join(''))) return true
  const first = tokens[index - 1]?.value === 'await' ? index - 1 : index
  const [before, after] = [tokens[first - 1], tokens[close + 1]]
  const starts =
    !before || /^[;{}]$/.test(before.value) || (tokens[first]!.newline && /[\w$'"`)\]]$/.test(before.value))
  return starts && (!after || /^[;}]$/.test(after.value) || (after.newline && /^[\w$]/.test(after.value)))
}

/** Takes the `import` and `export` statements out of one module and notes what they said. */
class ModuleRewriter {
  readonly #text: string
  readonly #tokens: Token[]
  readonly #edits: [start: number, end: number, text: string][] = []
  readonly #getters = new Map<string, string>()
  readonly #bindings: Binding[] = []
  readonly #stars: string[] = []
  readonly #dependencies: Dependency[] = []
  readonly #lazy: string[] = []
  #meta: ScriptLinks = {}
  #exports = false
  #mutable = false

  constructor(text: string, tokens: Token[]) {
    this.#text = text
    this.#tokens = tokens
  }

  async rewrite(): Promise<Rewritten> {
    const tokens = this.#tokens
    const isKeyword = (index: number): boolean =>
      !isProperty(tokens, index) && tokens[index + 1]?.value !== ':'
    const isExpression = (index: number): boolean => /^[(.]$/.test(tokens[index + 1]?.value ?? '')
    if (tokens.some(({ value }, index) => value === 'import' && isKeyword(index) && isExpression(index))) {
      await this.#readExpressions()
    }
    for (const [index, { value, parent }] of tokens.entries()) {
      if (parent >= 0 || (value !== 'import' && value !== 'export') || !isKeyword(index)) continue
      const specifier = specifierOf(tokens, index)
      if (specifier >= 0) this.#readImport(index, specifier)
      else if (value === 'export') await this.#readExport(index)
      this.#exports ||= value === 'export'
    }
    return this.#result()
  }

  /** `import()` and `import.meta`. */
  async #readExpressions(): Promise<void> {
    const tokens = this.#tokens
    const { findImportExpressions } = await import('./lexer.ts')
    const indexes = new Map(tokens.map(({ start }, index) => [start, index]))
    this.#meta = readMeta(tokens)
    for (const { start, end, isMeta, request } of await findImportExpressions(this.#text)) {
      const index = indexes.get(start)
      const member = isMeta ? 'meta' : index !== undefined && isResultUnused(tokens, index) ? 'run' : 'import'
      this.#edits.push([start, end, `__loadway.${member}`])
      if (request !== undefined) this.#lazy.push(request)
    }
  }

  /** `import … from` and `export … from`. */
  #readImport(index: number, specifier: number): void {
    const tokens = this.#tokens
    const { value: keyword, start, line, column } = tokens[index]!
    const request = stringOf(tokens[specifier])!
    const hasAttributes =
      /^(?:with|assert)$/.test(tokens[specifier + 1]?.value ?? '') && tokens[specifier + 2]?.value === '{'
    const last = tokens[(hasAttributes && tokens[specifier + 2]!.pair) || specifier]!
    const aliases = readClause(tokens, index + 1, specifier - 1)
    for (const [name, alias] of aliases) {
      if (keyword === 'import') this.#bindings.push([alias, request, name])
      else if (alias === '*') this.#stars.push(request)
      else {
        const local = `__export${this.#bindings.length}`
        this.#bindings.push([local, request, name])
        this.#export(index, alias, local)
      }
    }
    const names = aliases.map(([name]) => name)
    this.#dependencies.push({ request, line, column, names: names.includes('*') ? undefined : names })
    this.#mutable ||= keyword === 'export'
    this.#edits.push([start, last.start + last.value.length, ';'])
  }

  async #readExport(index: number): Promise<void> {
    const tokens = this.#tokens
    const { start } = tokens[index]!
    const next = tokens[index + 1]
    if (next?.value === '{' && next.pair) {
      for (const [local, name] of readClause(tokens, index + 1, next.pair)) this.#export(index, name, local)
      this.#edits.push([start, tokens[next.pair]!.start + 1, ';'])
      this.#mutable = true
    } else if (next && /^(?:const|let|var)$/.test(next.value)) {
      for (const name of await declaredNames(tokens, index + 1)) this.#export(index, name, name)
      this.#edits.push([start, next.start, ';'])
      this.#mutable ||= next.value !== 'const'
    } else if (next) {
      this.#readDeclaration(index, next.value === 'default')
    }
  }

  /** An exported function or class, or a default export. Anything else stays, for the engine to refuse. */
  #readDeclaration(index: number, isDefault: boolean): void {
    const tokens = this.#tokens
    const first = index + (isDefault ? 2 : 1)
    const keyword = tokens[first]?.value === 'async' && !tokens[first + 1]?.newline ? first + 1 : first
    const head: [number, number] = [tokens[index]!.start, tokens[first]?.start ?? this.#text.length]
    if (!/^(?:function|class)$/.test(tokens[keyword]?.value ?? '')) {
      if (!isDefault) return
      this.#edits.push([...head, `;const ${DEFAULT}=`])
      return this.#export(index, 'default', DEFAULT)
    }
    const name = tokens[keyword + (tokens[keyword + 1]?.value === '*' ? 2 : 1)]
    if (!name) return
    const anonymous = /^(?:[({]|extends)$/.test(name.value)
    if (anonymous && isDefault) this.#edits.push([name.start, name.start, ` ${DEFAULT} `])
    const local = anonymous ? DEFAULT : name.value
    this.#edits.push([...head, ';'])
    this.#export(index, isDefault ? 'default' : local, local)
  }

  #export(index: number, name: string, local: string): void {
    const { line, column } = this.#tokens[index]!
    if (this.#getters.has(name)) {
      throw new Fault('SYNTAX_ERROR', `"${name}" is exported twice. Remove one of the two.`, { line, column })
    }
    this.#getters.set(name, local)
  }

  #result(): Rewritten {
    const tokens = this.#tokens
    let body = ''
    let done = 0
    for (const [start, end, text] of this.#edits.sort((a, b) => a[0] - b[0])) {
      body += this.#text.slice(done, start) + text + this.#text.slice(start, end).replace(/.+/g, '')
      done = end
    }
    const locals = new Set(this.#getters.values())
    const reassigns = tokens.some(({ value }, at) => locals.has(value) && mayBeAssigned(tokens, at))
    const getters = [...this.#getters].map(([name, local]) => `[${JSON.stringify(name)}]:()=>${local}`)
    const imports = this.#dependencies.map(({ request }) => request)
    return {
      body: body + this.#text.slice(done),
      header: this.#exports ? `__loadway.export({${getters}});` : '',
      links: {
        ...this.#meta,
        ...((this.#exports || imports.length > 0) && { bindings: this.#bindings, imports }),
        ...(this.#stars.length > 0 && { stars: this.#stars }),
        ...(this.#exports && { exports: true }),
        ...((this.#mutable || reassigns) && { mutable: true }),
        ...(awaitsAtTopLevel(tokens) && { async: true }),
      },
      dependencies: this.#dependencies,
      lazy: [...new Set(this.#lazy)],
    }
  }
}

/** An ES module as a function body, line for line, and its links. */
export function rewriteModule(text: string, tokens: Token[]): Promise<Rewritten> {
  return new ModuleRewriter(text, tokens).rewrite()
}
