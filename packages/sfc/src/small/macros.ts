import { isProperty, stringOf, type Token } from '@loadway/loader/compile/tokens'
import { defaultEntries, readPattern, type DestructuredProp } from './destructured-props.ts'
import { handOver } from './doubt.ts'
import { isKey, itemsOf, startsStatement, textOf, type Edit, type Range, type Script } from './statements.ts'

/** What the type arguments of the macros say. Types are named as at run time: `String`, `null`, `Unknown`. */
export interface MacroTypes {
  props?: { key: string; required: boolean; types: string[] }[]
  emits?: string[]
  /** One for each `defineModel`, in order. */
  models: (string[] | undefined)[]
}

/** The names of Vue's compiler macros. */
export const MACRO = /^(?:define(?:Props|Emits|Expose|Options|Slots|Model)|withDefaults)$/

/** A call of a macro that is a whole top-level statement, or the whole value of a `const`. */
interface Call {
  range: Range
  values: Range[]
  /** The index of the name or the pattern that it is assigned to. */
  target?: number
}

/** Takes the macros out of a `<script setup>`, and gives the options that they stand for. */
export class Macros {
  readonly edits: Edit[] = []
  /** The names of the props, as far as they are written out. */
  readonly propNames: string[] = []
  /** The code that moves out of `setup`, where the script's own variables are out of reach. */
  readonly moved: Range[] = []
  /** The functions of Vue that the generated code calls, each with `__` before its name. */
  readonly helpers = new Set<string>()
  destructured: DestructuredProp[] = []
  readonly #script: Script
  readonly #types: MacroTypes
  readonly #seen = new Set<string>()
  readonly #models = new Map<string, string>()
  #props: string | undefined
  #emits: string | undefined
  #options: string | undefined

  constructor(script: Script, types: MacroTypes) {
    this.#script = script
    this.#types = types
    const { tokens } = script
    for (let at = 0; at < tokens.length; at++) {
      const name = tokens[at]!.value
      if (!MACRO.test(name)) continue
      const kind = name === 'withDefaults' ? 'defineProps' : name
      if (this.#seen.has(kind) && kind !== 'defineModel') handOver()
      this.#seen.add(kind)
      const call = readCall(tokens, at)
      this.#take(name, call)
      at = call.range[1]
    }
  }

  /** Whether the script calls `defineExpose`. */
  get exposes(): boolean {
    return this.#seen.has('defineExpose')
  }

  /** The entries of the component's object, as code. */
  options(): string[] {
    const models = [...this.#models]
    const modelProps = models.map(([name, prop]) => {
      const modifiers = `${name === 'modelValue' ? 'model' : name}Modifiers`
      return `${JSON.stringify(name)}: ${prop}, ${JSON.stringify(modifiers)}: {}`
    })
    const withModels = (own: string | undefined, added: string): string | undefined => {
      if (models.length === 0) return own
      return own ? this.#call('mergeModels', own, added) : added
    }
    const props = withModels(this.#props, `{ ${modelProps.join(', ')} }`)
    const emits = withModels(this.#emits, JSON.stringify(models.map(([name]) => `update:${name}`)))
    const entries = [
      this.#options && `...${this.#options}`,
      props && `props: ${props}`,
      emits && `emits: ${emits}`,
    ]
    return entries.filter((entry): entry is string => Boolean(entry))
  }

  #take(name: string, call: Call): void {
    const { range, values, target } = call
    const { tokens } = this.#script
    const isPattern = target !== undefined && tokens[target]!.type !== 'IdentifierName'
    if (name === 'defineModel') return this.#takeModel(call)
    if (name === 'defineProps') return this.#takeProps(call, isPattern)
    if (isPattern) handOver()
    if (name === 'withDefaults') return this.#takeDefaults(call)
    if (name === 'defineEmits') {
      const typed = this.#types.emits
      if (typed && values[0]) handOver()
      this.#emits = typed?.length ? JSON.stringify(typed) : this.#move(values[0])
      this.edits.push([...range, '__emit'])
    } else if (name === 'defineSlots') {
      if (values[0]) handOver()
      this.edits.push([...range, target === undefined ? ';' : this.#call('useSlots')])
    } else if (target !== undefined) handOver()
    else if (name === 'defineOptions') {
      this.#options = this.#move(values[0])
      if (/\b(?:props|emits|expose|slots)\b/.test(this.#options ?? '')) handOver()
      this.edits.push([...range, ';'])
    }
  }

  #takeProps({ range, values: [declared], target }: Call, isPattern: boolean): void {
    const { tokens } = this.#script
    const typed = this.#types.props
    if (typed && declared) handOver()
    this.#props = this.#move(declared) ?? this.#typedProps()
    if (declared) this.propNames.push(...keysOf(tokens, declared))
    if (!isPattern) return void this.edits.push([...range, '__props'])

    if (tokens[target!]!.value !== '{' || !this.#props) handOver()
    this.destructured = readPattern(tokens, target!)
    this.edits.push([target! - 1, range[1], ';'])
    const defaults = this.destructured.flatMap(({ key, fallback }) => {
      if (!fallback) return []
      this.moved.push(fallback)
      const types = typed && (typed.find((prop) => prop.key === key) ?? handOver()).types
      return defaultEntries(this.#script, key, fallback, types && checkedTypes(types))
    })
    if (defaults.length > 0)
      this.#props = this.#call('mergeDefaults', this.#props, `{ ${defaults.join(', ')} }`)
  }

  #takeDefaults({ range, values: [inner, defaults] }: Call): void {
    const isTyped = inner && textOf(this.#script, inner).replace(/\s/g, '') === 'defineProps()'
    const props = isTyped && this.#typedProps()
    if (!props || !defaults) handOver()
    this.#props = this.#call('mergeDefaults', props, this.#move(defaults)!)
    this.edits.push([...range, '__props'])
  }

  #typedProps(): string | undefined {
    const props = this.#types.props ?? []
    this.propNames.push(...props.map(({ key }) => key))
    const entries = props.map(
      ({ key, required, types }) =>
        `${JSON.stringify(key)}: { ${typeEntries(types)}, required: ${required} }`,
    )
    return entries.length > 0 ? `{ ${entries.join(', ')} }` : undefined
  }

  #takeModel({ range, values }: Call): void {
    const { tokens } = this.#script
    const [first] = values
    const written = first && first[0] === first[1] ? stringOf(tokens[first[0]]) : undefined
    const name = written ?? 'modelValue'
    const options = values[written === undefined ? 0 : 1]
    if (this.#models.has(name) || (options && !holdsOnlyPropOptions(tokens, options))) handOver()
    const types = this.#types.models[this.#models.size]
    const entries = [types && typeEntries(types), options && `...${this.#move(options)}`]
    this.#models.set(name, `{ ${entries.filter(Boolean).join(', ')} }`)
    this.propNames.push(name)
    this.edits.push([...range, this.#call('useModel', '__props', JSON.stringify(name))])
  }

  #move(range: Range | undefined): string | undefined {
    if (!range) return undefined
    this.moved.push(range)
    return `(${textOf(this.#script, range)})`
  }

  #call(helper: string, ...values: string[]): string {
    this.helpers.add(helper)
    return `__${helper}(${values.join(', ')})`
  }
}

/** Whether some code may read one of the names. */
export function readsAny(tokens: Token[], [first, last]: Range, names: string[]): boolean {
  return tokens
    .slice(first, last + 1)
    .some(
      ({ value }, at) =>
        names.includes(value) && !isKey(tokens, first + at) && !isProperty(tokens, first + at),
    )
}

function readCall(tokens: Token[], callee: number): Call {
  const close = tokens[callee + 1]?.value === '(' ? tokens[callee + 1]!.pair : undefined
  if (close === undefined || tokens[callee]!.parent >= 0) handOver()
  const next = tokens[close + 1]
  if (next && next.value !== ';' && !(next.newline && next.type === 'IdentifierName')) handOver()
  const call: Call = { range: [callee, close], values: itemsOf(tokens, callee + 1) }
  if (startsStatement(tokens, callee)) return call
  const target = tokens[callee - 2]?.pair ?? callee - 2
  return tokens[callee - 1]!.value === '=' && tokens[target - 1]?.value === 'const'
    ? { ...call, target }
    : handOver()
}

function isLiteral(tokens: Token[], [first, last]: Range): boolean {
  return tokens[first]!.pair === last && tokens[first]!.value !== '('
}

/** The names in an array or the keys of an object. */
function keysOf(tokens: Token[], range: Range): string[] {
  if (!isLiteral(tokens, range)) return tokens[range[0]]!.value === '(' ? handOver() : []
  const isArray = tokens[range[0]]!.value === '['
  return itemsOf(tokens, range[0]).flatMap(([first, last]) => {
    const token = tokens[first]!
    if (isArray) return token.type === 'StringLiteral' && first === last ? [stringOf(token)!] : []
    if (token.value === '...') return []
    return first === last || isKey(tokens, first) ? [stringOf(token) ?? token.value] : handOver()
  })
}

/** `get` and `set` would stay in `setup`, and a spread may hide them. */
function holdsOnlyPropOptions(tokens: Token[], range: Range): boolean {
  if (!isLiteral(tokens, range) || tokens[range[0]]!.value !== '{') return false
  return itemsOf(tokens, range[0]).every(([first]) =>
    /^(?:type|required|default|validator)$/.test(tokens[first]!.value),
  )
}

/** Beside a type that is unknown, Vue keeps the others only where they change how a value is read. */
function checkedTypes(types: string[]): string[] {
  if (!types.includes('Unknown')) return types
  const matters = types.includes('Boolean') || types.includes('Function')
  return matters ? types.filter((type) => type !== 'Unknown') : ['null']
}

function typeEntries(types: string[]): string {
  const checked = checkedTypes(types)
  const skipsCheck = types.includes('Unknown') && checked.join() !== 'null'
  return `type: ${checked.length > 1 ? `[${checked.join(', ')}]` : checked[0]}${skipsCheck ? ', skipCheck: true' : ''}`
}
