import { aliasAdvice } from '@loadway/loader/aliases'
import { isProperty, tokenize, type Token } from '@loadway/loader/compile/tokens'
import type { Job } from '../job.ts'
import { findTypeFile, isAppRequest } from '../find-type-file.ts'
import { handOver } from './doubt.ts'
import { findImports } from './imports.ts'
import { TypeParser, type Member, type TypeTerm } from './type-parser.ts'

/** A member, and the file in which the names in its type have their meaning. */
export type OwnedMember = [member: Member, owner: TypeScope]

/** The `interface` or `type` of a name: its file, and the index of the name there. */
type Found = [scope: TypeScope, index: number]

const CLASSES = /^(?:Array|Function|Object|Set|Map|WeakSet|WeakMap|Date|Promise|Error)$/
const OBJECTS =
  /^(?:Partial|Required|Readonly|Record|Pick|Omit|InstanceType|(?:Shallow|(?:Writable)?Computed)?Ref)$/
/** The other global types that Vue knows. */
const COMPUTED = /case$|apitalize$|Parameters?$|^(?:Readonly|MaybeRef)|^(?:NonNullable|Extract|Exclude)$/
/** How many names may lead from one to the next. It ends a cycle. */
const MAX_DEPTH = 8

/** The types that one file declares and imports, resolved as Vue resolves them for props and events. */
export class TypeScope {
  readonly #job: Job
  readonly #filename: string
  readonly #tokens: Token[]
  readonly #files = new Map<string, Promise<TypeScope | undefined>>()

  constructor(job: Job, filename: string, text: string, tokens = tokenize(text)) {
    if (text.includes('@vue-ignore')) handOver()
    this.#job = job
    this.#filename = filename
    this.#tokens = tokens
  }

  /** The constructors that stand for a type at run time, by name, or `null` or `Unknown`. */
  async runtimeTypes(type: TypeTerm[], depth = 0): Promise<string[]> {
    const names = await Promise.all(type.map((term) => this.#runtimeTypesOf(term, depth)))
    return [...new Set(names.flat())]
  }

  /** The members of an object type, then those that it inherits. */
  async members([term, other]: TypeTerm[], depth = 0): Promise<OwnedMember[]> {
    if (other || depth > MAX_DEPTH) handOver()
    if (term?.kind === 'object') return this.#membersAt(term.opener)
    if (term?.kind !== 'name' || term.isGeneric) handOver()
    const [scope, index] = (await this.#find(term.name)) ?? handOver()
    return scope.#declaredMembers(index, depth + 1)
  }

  /** The strings that the first parameter of a function type allows. */
  eventNames([term, other]: TypeTerm[]): string[] {
    if (other || term?.kind !== 'function' || this.#tokens[term.parameters + 2]?.value !== ':') handOver()
    const names = new TypeParser(this.#tokens, term.parameters + 3).type()
    return names.map((name) => (name.kind === 'plain' ? name.text : undefined) ?? handOver())
  }

  #membersAt(opener: number): OwnedMember[] {
    const members = new TypeParser(this.#tokens, opener).members()
    const keys = members.flatMap(({ key }) => key ?? [])
    return new Set(keys).size < keys.length ? handOver() : members.map((member) => [member, this])
  }

  async #declaredMembers(index: number, depth: number): Promise<OwnedMember[]> {
    const tokens = this.#tokens
    if (tokens[index + 1]?.value === '=') return this.members(new TypeParser(tokens, index + 2).type(), depth)
    const { bases, opener } = this.#readInterface(index)
    const members = this.#membersAt(opener)
    for (const name of bases) {
      const inherited = await this.members([{ kind: 'name', name, isGeneric: false }], depth)
      const keys = members.flatMap(([{ key }]) => key ?? [])
      members.push(...inherited.filter(([{ key }]) => key === undefined || !keys.includes(key)))
    }
    return members
  }

  #readInterface(index: number): { bases: string[]; opener: number } {
    const bases: string[] = []
    let at = index + 1
    for (; /^(?:extends|,)$/.test(this.#tokens[at]?.value ?? ''); at += 2)
      bases.push(this.#tokens[at + 1]?.value ?? '')
    return this.#tokens[at]?.value === '{' ? { bases, opener: at } : handOver()
  }

  async #runtimeTypesOf(term: TypeTerm, depth: number): Promise<string[]> {
    if (term.kind === 'plain') return [term.runtime]
    if (term.kind === 'function') return ['Function']
    if (term.kind === 'object') return this.#objectType(term.opener)
    const found = depth > MAX_DEPTH ? handOver() : await this.#find(term.name)
    if (!found) return [globalType(term.name)]
    const [scope, index] = found
    if (scope.#tokens[index + 1]?.value !== '=') return scope.#objectType(scope.#readInterface(index).opener)
    return scope.runtimeTypes(new TypeParser(scope.#tokens, index + 2).type(), depth + 1)
  }

  /** An object type may be callable or mapped, and is then something else. */
  #objectType(opener: number): string[] {
    const tokens = this.#tokens
    for (let at = opener + 1; at < (tokens[opener]!.pair ?? handOver()); at++) {
      const { value, parent, newline } = tokens[at]!
      const startsMember = parent === opener && (newline || /^[{;,]$/.test(tokens[at - 1]!.value))
      if (value === 'in' || (startsMember && /^(?:[(<]|new)$/.test(value))) handOver()
    }
    return ['Object']
  }

  /** Gives `undefined` for a global, and for a name from a package whose types cannot be read. */
  async #find(name: string): Promise<Found | undefined> {
    const source = findImports(this.#tokens).imports.find(({ local }) => local === name)
    const scope = source ? await this.#open(source.request) : this
    if (!scope) return undefined
    const index = scope.#declarationOf(source?.imported ?? name)
    if (source && (index === undefined || scope.#tokens[index - 2]?.value !== 'export')) handOver()
    return index === undefined ? undefined : [scope, index]
  }

  #declarationOf(name: string): number | undefined {
    const tokens = this.#tokens
    const found = tokens.flatMap(({ value, parent }, at) => {
      const keyword = value === name && parent < 0 && !isProperty(tokens, at - 1) ? tokens[at - 1]?.value : ''
      if (/^(?:class|enum|namespace|module)$/.test(keyword ?? '')) handOver()
      return keyword === 'interface' || keyword === 'type' ? [at] : []
    })
    return found.length > 1 ? handOver() : found[0]
  }

  #open(request: string): Promise<TypeScope | undefined> {
    const open = async (): Promise<TypeScope | undefined> => {
      if (!isAppRequest(this.#job, request)) return aliasAdvice(request) ? handOver() : undefined
      const file = await findTypeFile(this.#job, request, this.#filename)
      return file?.filename.endsWith('.ts') ? new TypeScope(this.#job, file.filename, file.text) : handOver()
    }
    if (!this.#files.has(request)) this.#files.set(request, open())
    return this.#files.get(request)!
  }
}

function globalType(name: string): string {
  if (CLASSES.test(name)) return name
  if (OBJECTS.test(name)) return 'Object'
  if (name === 'ReadonlyArray') return 'Array'
  return COMPUTED.test(name) ? handOver() : 'Unknown'
}
