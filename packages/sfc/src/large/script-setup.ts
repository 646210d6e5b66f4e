import { aliasAdvice } from '@loadway/loader/aliases'
import { isProperty, tokenize } from '@loadway/loader/compile/tokens'
import { compileScript, type BindingMetadata } from '@vue/compiler-sfc'
import type { Component } from '../backend.ts'
import type { Block } from '../blocks.ts'
import { isCustomElement } from '../job.ts'
import { describe } from './descriptor.ts'
import { disguiseUseAsImport } from './hoist-use.ts'
import { realign } from './realign.ts'
import { emptyPlaceholders, isProduction, templateOptions } from './render.ts'
import { toFault } from './script-error.ts'
import { TypeFiles } from './type-files.ts'

/** `<script setup>` and its companion as one script. */
export interface SetupScript {
  code: string
  bindings: BindingMetadata | undefined
  /** The render function is part of the script. */
  inline: boolean
}

/** Compiles any `<script setup>` with Vue's own compiler, and keeps every statement on its line. */
export async function compileSetup(component: Component, written: Block): Promise<SetupScript> {
  const setup = { ...written, text: keepLeadingSemicolons(written.text) }
  const types = new TypeFiles(component.job)
  try {
    return await compileWith(component, setup, types).catch(async (error: unknown) => {
      if (!String(error).includes('cannot reference locally declared')) throw error
      const { text, restore } = disguiseUseAsImport(setup.text, component.typescript)
      const result = await compileWith(component, { ...setup, text }, types)
      return { ...result, code: restore(result.code) }
    })
  } catch (error) {
    throw toFault(error, types)
  }
}

/** A `;` that guards a line counts as the end of the statement before it, and Vue may move or drop that statement. */
function keepLeadingSemicolons(text: string): string {
  const guards = tokenize(text).filter(({ value, parent, newline }) => value === ';' && parent < 0 && newline)
  return guards.reduceRight((code, { start }) => `${code.slice(0, start)};${code.slice(start)}`, text)
}

async function compileWith(component: Component, written: Block, types: TypeFiles): Promise<SetupScript> {
  const { job, template, variables, hot, typescript } = component
  const redirected = (block: Block): Block =>
    typescript ? { ...block, text: types.redirect(block.text) } : block
  const script = component.script && redirected(component.script)
  const setup = redirected(written)
  // Inlined, the template would push a later script off its lines and hide the bindings from `v-bind()`.
  const inline = template !== undefined && !variables && !hot && (script?.line ?? 0) <= (setup.line ?? 1)
  const { content, map, bindings, spans } = await types.provide((fs) => {
    const { descriptor, spans } = describe({ ...component, script }, setup, inline)
    const options = {
      id: 'component',
      fs,
      genDefaultAs: '__component',
      isProd: isProduction(component),
      customElement: isCustomElement(job),
    }
    const inlining = inline && { inlineTemplate: true, templateOptions: templateOptions(template, component) }
    return { ...compileScript(descriptor, { ...options, ...inlining }), spans }
  })
  for (const advice of new Set(types.missing.map(aliasAdvice).filter(Boolean))) {
    job.warnings.push({
      ...setup.place,
      message: `Some props are not cast or checked, since their types cannot be read. ${advice}`,
    })
  }
  const code = types.restore(realign(content, map?.mappings ?? '', spans.setup, spans.companion))
  const exported = assignsModuleExports(script)
    ? 'module.exports = Object.assign({}, module.exports, __component)'
    : 'export default __component'
  return { code: `${emptyPlaceholders(code)}\n${exported}`, bindings, inline }
}

function assignsModuleExports(script: Block | undefined): boolean {
  const tokens = tokenize(script?.text ?? '')
  if (tokens.some(({ value, parent }) => value === 'export' && parent < 0)) return false
  return tokens.some(
    ({ value }, index) =>
      value === 'exports' && (!isProperty(tokens, index) || tokens[index - 2]?.value === 'module'),
  )
}
