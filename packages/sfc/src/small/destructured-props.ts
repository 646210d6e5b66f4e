import { isProperty, opensParameters, type Token } from '@loadway/loader/compile/tokens'
import { handOver } from './doubt.ts'
import { ExpressionParser } from './expression-parser.ts'
import { isKey, itemsOf, textOf, type Edit, type Range, type Script } from './statements.ts'

/** One name in `const { key: local = fallback } = defineProps()`. */
export interface DestructuredProp {
  key: string
  local: string
  fallback?: Range
}

const DECLARES = /^(?:const|let|var)$/
const BEFORE_OBJECT = /^(?:[(,=:[?]|\.\.\.|&&|\|\||\?\?|return)$/
const CHANGES = /^(?:(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=|\+\+|--|=>)$/
const VALUE_TYPES: Record<string, string | undefined> = {
  ObjectExpression: 'Object',
  ArrayExpression: 'Array',
  FunctionExpression: 'Function',
  ArrowFunctionExpression: 'Function',
  StringLiteral: 'String',
  NumericLiteral: 'Number',
  true: 'Boolean',
  false: 'Boolean',
}

/** Reads the pattern that opens at an index. */
export function readPattern(tokens: Token[], opener: number): DestructuredProp[] {
  return itemsOf(tokens, opener).map(([first, last]) => {
    const at = tokens[first + 1]!.value === ':' ? first + 2 : first
    if (tokens[first]!.type !== 'IdentifierName' || tokens[at]!.type !== 'IdentifierName') handOver()
    const fallback: Range | undefined = at < last ? [at + 2, last] : undefined
    return { key: tokens[first]!.value, local: tokens[at]!.value, fallback }
  })
}

/** A prop's default as entries for Vue's `mergeDefaults`. `types` is known for props that are declared by type. */
export function defaultEntries(script: Script, key: string, fallback: Range, types?: string[]): string {
  const { type } = new ExpressionParser(script.tokens, { from: fallback[0], shallow: true }).expression()
  const first = script.tokens[fallback[0]]!
  const valueType =
    type === 'Literal' ? (VALUE_TYPES[first.type] ?? VALUE_TYPES[first.value]) : VALUE_TYPES[type]
  if (valueType && types && !types.includes('null') && !types.includes(valueType)) handOver()

  const code = textOf(script, fallback)
  if (type.endsWith('Literal') || types?.join() === 'Function') return `${key}: ${code}`
  const mayBeFunction =
    (valueType === 'Function' || type === 'Identifier') && (types?.includes('Function') ?? true)
  return mayBeFunction ? `${key}: ${code}, __skip_${key}: true` : `${key}: () => (${code})`
}

/** Makes each use of a destructured prop read the prop anew. The tokens in `skipped` are left out. */
export function readPropsAnew(tokens: Token[], props: DestructuredProp[], skipped: Edit[]): Edit[] {
  return tokens.flatMap(({ value, parent }, index): Edit[] => {
    // The members of a class look like variables.
    if (value === 'class' && !isProperty(tokens, index) && !isKey(tokens, index)) handOver()
    const prop = props.find(({ local }) => local === value)
    if (!prop || isProperty(tokens, index) || isKey(tokens, index)) return []
    if (skipped.some(([first, last]) => first <= index && index <= last)) return []
    if (!isPlainRead(tokens, index)) handOver()
    const isItem = tokens[parent]?.value === '{' && /^[{,]$/.test(tokens[index - 1]!.value)
    const isShorthand = isItem && BEFORE_OBJECT.test(tokens[parent - 1]?.value ?? '')
    // In a block it may be a second declarator.
    if (isItem && !isShorthand && tokens[index - 1]!.value === ',') handOver()
    const key = isShorthand && /^[,}]$/.test(tokens[index + 1]!.value) ? `${value}: ` : ''
    return [[index, index, `${key}__props.${prop.key}`]]
  })
}

/** Whether a name is surely neither declared nor assigned here, nor passed where Vue demands a getter. */
function isPlainRead(tokens: Token[], index: number): boolean {
  const before = tokens[index - 1]?.value ?? ''
  const after = tokens[index + 1]
  if (/^(?:const|let|var|function|\+\+|--)$/.test(before) || CHANGES.test(after?.value ?? '')) return false
  if (after && opensParameters(tokens, index + 1)) return false
  if (before === '(' && /^(?:watch|toRef)$/.test(tokens[index - 2]?.value ?? '')) return false

  let opener = tokens[index]!.parent
  for (; /^[{[]$/.test(tokens[opener]?.value ?? ''); opener = tokens[opener]!.parent) {
    const closer = tokens[opener]!.pair ?? handOver()
    if (DECLARES.test(tokens[opener - 1]?.value ?? '') || tokens[closer + 1]?.value === '=') return false
  }
  return opener < 0 || !opensParameters(tokens, opener)
}
