import { Fault } from '@loadway/loader'
import { isProperty, tokenize, type Token } from '@loadway/loader/compile/tokens'
import { ElementTypes, type RootNode } from '@vue/compiler-dom'
import type { Job } from '../job.ts'
import { attributeOf, directivesOf, elementsOf, spellingsOf } from '../template/ast.ts'
import { handOver } from './doubt.ts'
import type { MacroTypes } from './macros.ts'
import { RESERVED } from './syntax.ts'
import { TypeParser, type TypeTerm } from './type-parser.ts'
import { TypeScope } from './type-scope.ts'

/**
 * Turns a `<script setup lang="ts">` into JavaScript, and reads the type arguments of its macros.
 * `names` are those that the template's expressions read. Their imports are no types, though the script may never use them.
 */
export async function readTypeScript(
  job: Job,
  source: string,
  names: string[],
  template: RootNode | undefined,
): Promise<{ text: string; macroTypes: MacroTypes }> {
  const tokens = tokenize(source)
  // Vue takes an enum for a constant, which its stripped form is not.
  if (tokens.some(({ value }, at) => value === 'enum' && !isProperty(tokens, at))) handOver()
  const [macroTypes, { stripTypes }] = await Promise.all([
    readMacroTypes(new TypeScope(job, job.filename, source, tokens), tokens),
    import('@loadway/loader/compile/strip-types'),
  ])
  const words = new Set(tokens.map(({ value }) => value))
  const used = [...names, ...(template ? assetNames(template) : [])]
  const kept = used.filter((name) => words.has(name) && !RESERVED.has(name))
  try {
    const text = stripTypes(`${source}\n;[${kept.join()}]`)
    return { text: text.slice(0, text.lastIndexOf('\n')), macroTypes }
  } catch (error) {
    if (error instanceof Fault) handOver()
    throw error
  }
}

async function readMacroTypes(scope: TypeScope, tokens: Token[]): Promise<MacroTypes> {
  const types: MacroTypes = { models: [] }
  for (const [index, { value }] of tokens.entries()) {
    if (!/^define(?:Props|Emits|Model)$/.test(value)) continue
    const type = tokens[index + 1]?.value === '<' ? new TypeParser(tokens, index + 2).type() : undefined
    if (value === 'defineModel') types.models.push(type && (await scope.runtimeTypes(type)))
    else if (type && value === 'defineProps') types.props = await propsOf(scope, type)
    else if (type) types.emits = [...new Set(await eventsOf(scope, type))]
  }
  return types
}

async function propsOf(scope: TypeScope, type: TypeTerm[]): Promise<MacroTypes['props']> {
  const props = (await scope.members(type)).map(async ([member, owner]) => ({
    key: member.key ?? handOver(),
    required: member.required,
    types: await owner.runtimeTypes(member.type),
  }))
  return Promise.all(props)
}

async function eventsOf(scope: TypeScope, type: TypeTerm[]): Promise<string[]> {
  if (type[0]?.kind === 'function') return scope.eventNames(type)
  const members = await scope.members(type)
  // Vue refuses a mix of call signatures and properties.
  if (new Set(members.map(([{ key }]) => key === undefined)).size > 1) handOver()
  return members.flatMap(([member, owner]) => member.key ?? owner.eventNames(member.type))
}

/** The names under which a script may know the template's components and directives. */
function assetNames(root: RootNode): string[] {
  return elementsOf(root).flatMap((element) => {
    const names = directivesOf(element).map(({ name }) => `v-${name}`)
    const tag = attributeOf(element, 'is')?.value?.content.match(/^vue:(.*)/)?.[1] ?? element.tag
    if (element.tagType === ElementTypes.COMPONENT) names.push(tag.split('.')[0]!)
    return names.flatMap(spellingsOf)
  })
}
