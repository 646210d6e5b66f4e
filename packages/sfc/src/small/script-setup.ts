import { tokenize } from '@loadway/loader/compile/tokens'
import type { BindingMetadata } from '@vue/compiler-dom'
import { findDeclarations, kindOfImport, type Declaration } from './declarations.ts'
import { readPropsAnew } from './destructured-props.ts'
import { handOver, requireValid } from './doubt.ts'
import { findImports, type Import } from './imports.ts'
import { MACRO, Macros, readsAny, type MacroTypes } from './macros.ts'
import { applyEdits, textOf, type Edit } from './statements.ts'

// A chunk of its own would save 3 kB with JavaScript, and cost a round trip with TypeScript.
export { readTypeScript } from './typescript.ts'

/** `<script setup>` as a plain script, and what its template must know of it. */
export interface SetupScript {
  code: string
  bindings: BindingMetadata
  /** The names that may hold something other than a ref, so that `v-model` and `ref="…"` cannot assign to them. */
  unwritable: string[]
}

const MAKES_REF = /^(?:ref|shallowRef|computed|useTemplateRef|defineModel)$/

/**
 * Compiles an everyday `<script setup>` in JavaScript from its tokens, and keeps every statement on its line.
 * It hands over any that takes a parser, such as one with top-level `await` or a mistake.
 */
export function compileSetup(text: string, types: MacroTypes = { models: [] }): SetupScript {
  const tokens = tokenize(text)
  const script = { text, tokens }
  const { statements, imports } = findImports(tokens)
  const declared = findDeclarations(tokens, imports)
  const macros = new Macros(script, types)
  const { destructured } = macros
  const locals = [...declared.map(({ name }) => name), ...destructured.map(({ local }) => local)]
  const names = [...imports.map(({ local }) => local), ...locals]
  if (new Set(names).size < names.length || names.some((name) => MACRO.test(name))) handOver()
  if (macros.moved.some((range) => readsAny(tokens, range, locals))) handOver()

  const edits = [...macros.edits, ...statements.map((range): Edit => [...range, ';'])]
  if (destructured.length > 0) edits.push(...readPropsAnew(tokens, destructured, edits))
  const body = applyEdits(script, edits)
  const component = `{ ${[...macros.options(), 'setup: __setup'].join(',\n')} }`
  // A static block is the one place where both `await` and `return` are errors.
  requireValid(`(class { static { ${body}\n;(${component}) } })`.replaceAll('import.meta', 'meta'))

  const hoisted = [
    ...statements.map((range) => textOf(script, range)),
    ...[...macros.helpers].map((name) => `import { ${name} as __${name} } from "vue"`),
  ]
  const expose = macros.exposes ? '' : 'defineExpose();'
  const code = `function __setup(__props, { expose: defineExpose, emit: __emit }) {${expose}${body}
;return Object.defineProperty({ ${stateEntries(imports, declared).join(', ')} }, "__isScriptSetup", { value: true }) }
${hoisted.join(';\n')};
module.exports = ${component}`
  const writable = declared.filter(({ kind, callee = '' }) => kind === 'setup-ref' || MAKES_REF.test(callee))
  const unwritable = names.filter((name) => !writable.some((declaration) => declaration.name === name))
  return { code, bindings: bindingsOf(macros, imports, declared), unwritable }
}

function stateEntries(imports: Import[], declared: Declaration[]): string[] {
  const getter = (name: string): string => `get ${name}() { return ${name} }`
  return [
    ...imports.map(({ local }) => getter(local)),
    ...declared.map(({ name, kind }) =>
      kind === 'setup-let' ? `${getter(name)}, set ${name}(__value) { ${name} = __value }` : name,
    ),
  ]
}

function bindingsOf(
  { propNames, destructured }: Macros,
  imports: Import[],
  declared: Declaration[],
): BindingMetadata {
  const renamed = destructured.filter(({ key, local }) => key !== local)
  return Object.fromEntries([
    ...propNames.map((name) => [name, 'props']),
    ...renamed.map(({ local }) => [local, 'props-aliased']),
    ['__propsAliases', Object.fromEntries(renamed.map(({ key, local }) => [local, key]))],
    ...imports.map((entry) => [entry.local, kindOfImport(entry)]),
    ...declared.map(({ name, kind }) => [name, kind]),
  ])
}
