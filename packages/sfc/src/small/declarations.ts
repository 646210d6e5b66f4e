import { isProperty, type Token } from '@loadway/loader/compile/tokens'
import { handOver } from './doubt.ts'
import { ExpressionParser } from './expression-parser.ts'
import type { Import } from './imports.ts'
import { itemsOf, startsStatement } from './statements.ts'
import type { Syntax } from './syntax.ts'

/** Vue's kinds of binding. They decide what a template takes for constant, and which name a tag means. */
export type BindingKind =
  | 'literal-const'
  | 'setup-const'
  | 'setup-reactive-const'
  | 'setup-ref'
  | 'setup-maybe-ref'
  | 'setup-let'
  | 'props'
  | 'props-aliased'

/** A name that a script declares at its top level. */
export interface Declaration {
  name: string
  kind: BindingKind
  /** The function whose result is its first value. */
  callee?: string
}

const MAKES_REF = /^(?:ref|computed|shallowRef|customRef|toRef|useTemplateRef)$/
const NEVER_A_REF = /^(?:Unary|Binary|Array|Object|Function|ArrowFunction|Update)Expression$|Literal$/
const KEEPS_STATIC = /^(?:Unary|Logical|Binary|Conditional|Sequence)Expression$|^(?:Template)?Literal$/
const MACRO_KINDS = new Map<string | undefined, BindingKind>([
  ['defineProps', 'setup-reactive-const'],
  ['withDefaults', 'setup-const'],
  ['defineEmits', 'setup-const'],
  ['defineSlots', 'setup-const'],
  ['defineModel', 'setup-ref'],
])

/** The kind of binding that Vue takes an import for. */
export function kindOfImport({ imported, request }: Import): BindingKind {
  const isConstant =
    imported === '*' || request === 'vue' || (imported === 'default' && request.endsWith('.vue'))
  return isConstant ? 'setup-const' : 'setup-maybe-ref'
}

/** The top-level variables, functions and classes of a script, but for destructured props. */
export function findDeclarations(tokens: Token[], imports: Import[]): Declaration[] {
  return tokens.flatMap(({ value, parent }, index): Declaration[] => {
    if (parent >= 0 || !/^(?:,|const|let|var|function|class)$/.test(value) || isProperty(tokens, index))
      return []
    // Only an import may have a comma here: elsewhere it may be a second declarator as well as a sequence.
    if (value === ',') return tokens[index - 2]?.value === 'import' ? [] : handOver()
    if (value !== 'function' && value !== 'class') return readVariables(tokens, index, imports)
    const name = tokens[index + (tokens[index + 1]?.value === '*' ? 2 : 1)]
    if (name?.type !== 'IdentifierName' || name.value === 'extends') return []
    if (!startsStatement(tokens, tokens[index - 1]?.value === 'async' ? index - 1 : index)) handOver()
    return [{ name: name.value, kind: 'setup-const' }]
  })
}

function readVariables(tokens: Token[], keyword: number, imports: Import[]): Declaration[] {
  const isConstant = tokens[keyword]!.value === 'const'
  const target = tokens[keyword + 1] ?? handOver()
  if (target.type === 'IdentifierName') {
    const value = isConstant
      ? new ExpressionParser(tokens, { from: keyword + 3, shallow: true }).expression()
      : undefined
    const callee = value && calleeOf(value)
    return [{ name: target.value, kind: value ? kindOfValue(value, imports) : 'setup-let', callee }]
  }
  const items = itemsOf(tokens, keyword + 1)
  const callee = tokens[target.pair! + 2]?.value
  if (callee === 'defineProps') return []
  return items.map(([first]) => {
    const isRest = tokens[first]!.value === '...'
    const local = tokens[first + (isRest ? 1 : tokens[first + 1]!.value === ':' ? 2 : 0)]!
    if (local.type !== 'IdentifierName') handOver()
    const kind = isRest ? 'setup-const' : 'setup-maybe-ref'
    const isModel = callee === 'defineModel' && first === keyword + 2
    return { name: local.value, kind: isConstant ? kind : 'setup-let', callee: isModel ? callee : undefined }
  })
}

function calleeOf({ type, callee }: Syntax): string | undefined {
  return type === 'CallExpression' ? callee?.name : undefined
}

function kindOfValue(value: Syntax, imports: Import[]): BindingKind {
  if (isStatic(value)) return 'literal-const'
  if (canNeverBeRef(value)) return 'setup-const'
  const callee = calleeOf(value)
  const fromVue = imports.find(({ local, request }) => local === callee && request === 'vue')?.imported ?? ''
  if (fromVue === 'reactive') return 'setup-reactive-const'
  return MACRO_KINDS.get(callee) ?? (MAKES_REF.test(fromVue) ? 'setup-ref' : 'setup-maybe-ref')
}

function isStatic({ type, parts = [] }: Syntax): boolean {
  return KEEPS_STATIC.test(type) && parts.every(isStatic)
}

function canNeverBeRef({ type }: Syntax): boolean {
  return type === 'SequenceExpression' ? handOver() : NEVER_A_REF.test(type)
}
