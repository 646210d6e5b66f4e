import { specifierOf } from '@loadway/loader/scanner'
import { isProperty, tokenize, type Token } from '@loadway/loader/tokens'
import { findDeclarations, startsStatement } from './declarations.ts'
import { parses } from './parses.ts'

/** `<script setup>` as a plain script, and what its template must know of it. */
export interface SetupScript {
  code: string
  names: string[]
  /** The names that surely hold a ref, which `v-model` and `ref="…"` can assign to. */
  writable: string[]
  /** The words in the argument of `defineProps`. */
  propWords: string[]
}

const MACRO = /^(?:define(?:Props|Emits|Expose|Options|Slots|Model)|withDefaults)$/

/** What stands in for a macro whose argument becomes an option. */
const STAND_INS: Record<string, string | undefined> = {
  defineProps: '__props',
  defineEmits: '__emit',
  defineOptions: ';',
}

/**
 * Compiles an everyday `<script setup>` from its tokens, and keeps every statement on its line. Gives `undefined`
 * for any that takes a parser: types, top-level `await`, models, destructured props, or a mistake.
 */
export function compileSetup(text: string): SetupScript | undefined {
  const { body: rest, imports, imported } = takeImports(text)
  const tokens = tokenize(rest)
  const declared = findDeclarations(tokens)
  const macros =
    declared &&
    takeMacros(
      rest,
      tokens,
      declared.map(({ name }) => name),
    )
  if (!declared || !macros || imported.some((name) => MACRO.test(name))) return undefined
  const names = [...imported, ...declared.map(({ name }) => name)]

  const { defineProps: props, defineEmits: emits, defineOptions: options } = macros.arguments
  const entries = [
    options && `...${options}`,
    props && `props: ${props}`,
    emits && `emits: ${emits}`,
    'setup: __setup',
  ]
  const component = `{ ${entries.filter(Boolean).join(',\n')} }`
  // A static block is the one place where both `await` and `return` are errors.
  const probe = `(class { static { ${macros.body}\n;(${component}) } })`.replaceAll('import.meta', 'meta')
  if (new Set(names).size < names.length || !parses(probe)) return undefined

  const bindings = [
    ...imported.map((name) => `get ${name}() { return ${name} }`),
    ...declared.map(({ name, kind }) =>
      kind === 'let' || kind === 'var'
        ? `get ${name}() { return ${name} }, set ${name}(__value) { ${name} = __value }`
        : name,
    ),
  ]
  const expose = macros.exposes ? '' : 'defineExpose();'
  const code = `function __setup(__props, { expose: defineExpose, emit: __emit }) {${expose}${macros.body}
;return Object.defineProperty({ ${bindings.join(', ')} }, "__isScriptSetup", { value: true }) }
${imports.join(';\n')};
module.exports = ${component}`
  const writable = declared.filter(({ callee = '' }) =>
    /^(?:ref|shallowRef|computed|useTemplateRef)$/.test(callee),
  )
  const propWords = tokenize(props ?? '').map(({ value }) => value.replace(/["']/g, ''))
  return { code, names, writable: writable.map(({ name }) => name), propWords }
}

function lineBreaksOf(text: string): string {
  return text.replace(/.+/g, '')
}

function takeImports(text: string): { body: string; imports: string[]; imported: string[] } {
  const tokens = text.includes('import') ? tokenize(text) : []
  const imports: string[] = []
  const imported: string[] = []
  let body = ''
  let done = 0
  for (const [index, { value, parent, start }] of tokens.entries()) {
    if (value !== 'import' || parent >= 0 || !startsStatement(tokens, index)) continue
    const last = specifierOf(tokens, index)
    const specifier = tokens[last]
    if (!specifier) continue
    const clause = tokens.slice(index + 1, last - 1)
    const locals = clause.filter(
      ({ type }, at) => type === 'IdentifierName' && /^[,}]?$/.test(clause[at + 1]?.value ?? ''),
    )
    const statement = text.slice(start, specifier.start + specifier.value.length)
    imported.push(...locals.map((local) => local.value))
    imports.push(statement)
    body += `${text.slice(done, start)};${lineBreaksOf(statement)}`
    done = start + statement.length
  }
  return { body: body + text.slice(done), imports, imported }
}

interface Macros {
  body: string
  arguments: Record<string, string | undefined>
  exposes: boolean
}

function takeMacros(text: string, tokens: Token[], locals: string[]): Macros | undefined {
  const found: Macros['arguments'] = {}
  let body = ''
  let done = 0
  for (const [index, { value: name, start }] of tokens.entries()) {
    if (!MACRO.test(name)) continue
    const open = tokens[index + 1]
    const close = open?.value === '(' ? tokens[open.pair ?? -1] : undefined
    if (!open?.pair || !close || name in found || !standsAlone(tokens, index, open.pair)) return undefined
    const argument = text.slice(open.start + 1, close.start)
    found[name] = open.pair > index + 2 ? `(${argument}\n)` : undefined
    if (name === 'defineExpose') continue

    // The argument moves out of the function, where the script's own variables are out of reach.
    const readsLocal = tokens.slice(index + 2, open.pair).some(({ value }, offset) => {
      const at = index + 2 + offset
      const isKey = tokens[at + 1]?.value === ':' && /^[{,]$/.test(tokens[at - 1]?.value ?? '')
      return locals.includes(value) && !isKey && !isProperty(tokens, at)
    })
    const standIn = STAND_INS[name]
    const misplaced = name === 'defineOptions' && /\b(?:props|emits|expose|slots)\b/.test(argument)
    if (!standIn || readsLocal || misplaced) return undefined
    body += text.slice(done, start) + standIn + lineBreaksOf(argument)
    done = close.start + 1
  }
  return { body: body + text.slice(done), arguments: found, exposes: 'defineExpose' in found }
}

/** Whether a call is a whole top-level statement, or the whole value of a `const name =`. */
function standsAlone(tokens: Token[], callee: number, close: number): boolean {
  const next = tokens[close + 1]
  const ends = !next || next.value === ';' || (next.newline && next.type === 'IdentifierName')
  const isValue = tokens[callee - 1]?.value === '=' && tokens[callee - 3]?.value === 'const'
  const isNamed = isValue && tokens[callee - 2]?.type === 'IdentifierName'
  return tokens[callee]?.parent === -1 && ends && (isNamed || startsStatement(tokens, callee))
}
