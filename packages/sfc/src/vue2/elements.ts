import { ElementTypes, type ElementNode, type TemplateChildNode } from '@vue/compiler-dom'
import {
  attributeOf,
  bindingOf,
  codeOf,
  createWrapper,
  directivesOf,
  isElement,
  removeProps,
  wordsOf,
  type Migration,
  type Parent,
} from '../template/ast.ts'

/** Rewrites a bare `<template>` and a `v-if` that reads its own `v-for`. */
export function modernizeElements(parent: Parent, migration: Migration): void {
  const { warn, habit } = migration
  parent.children = parent.children.flatMap((child): TemplateChildNode[] => {
    if (!isElement(child)) return [child]
    modernizeElements(child, migration)
    if (child.tag === 'template' && child.props.length === 0) {
      habit(
        child,
        'Vue 3 would hide the content of a <template> without a directive. Remove the tags around it.',
      )
      return child.children
    }
    const inline = attributeOf(child, 'inline-template')
    if (inline)
      warn(inline, '"inline-template" is from Vue 2, and is ignored. Use the default slot of the component.')

    return [child]
  })
  for (const [index, child] of parent.children.entries()) {
    if (!isElement(child) || directivesOf(child, 'for').length === 0) continue
    const branches = leadingBranches(parent.children.slice(index + 1))
    const wrapper = modernizeLoop(child, branches, migration)
    if (wrapper !== child) parent.children.splice(index, branches.length + 1, wrapper)
  }
}

/** Makes an element with `is` a component, as it was in Vue 2. */
export function modernizeIs(
  element: ElementNode,
  isInScript: (tag: string) => boolean,
  { habit: warn, isVue2 }: Migration,
): void {
  const isNamedComponent = element.tagType === ElementTypes.COMPONENT && !/^component$/i.test(element.tag)
  if (element.tagType !== ElementTypes.ELEMENT && !(isVue2 && isNamedComponent)) return
  const bound = bindingOf(element, 'is')
  const name = attributeOf(element, 'is')?.value
  if (bound) {
    warn(bound, `:is on <${element.tag}> is from Vue 2. Write <component :is="${codeOf(bound.exp)}">.`)
    Object.assign(element, { tag: 'component', tagType: ElementTypes.COMPONENT })
  } else if (name && !name.content.startsWith('vue:')) {
    warn(
      name,
      `In Vue 3, is="${name.content}" names a web component. For a Vue component, write is="vue:${name.content}".`,
    )
    if (!isVue2 && !isInScript(name.content)) return
    name.content = `vue:${name.content}`
    Object.assign(element, { tagType: ElementTypes.COMPONENT })
  }
}

/** The `v-else-if` and `v-else` at the start of some nodes, with the white space before them. */
function leadingBranches(nodes: TemplateChildNode[]): TemplateChildNode[] {
  const isBranch = (node: TemplateChildNode): boolean =>
    isElement(node) && directivesOf(node, 'else', 'else-if').length > 0
  const end = nodes.findIndex((node) => !isBranch(node) && node.loc.source.trim())
  const run = end < 0 ? nodes : nodes.slice(0, end)
  return run.slice(0, run.findLastIndex(isBranch) + 1)
}

/** Puts a loop around the condition beside it, and around its other `branches`. */
function modernizeLoop(
  element: ElementNode,
  branches: TemplateChildNode[],
  { habit: warn, isVue2 }: Migration,
): ElementNode {
  const [loop] = directivesOf(element, 'for')
  const [condition] = directivesOf(element, 'if')
  if (!loop?.forParseResult || !condition || directivesOf(element, 'slot').length > 0) return element
  const { value, key, index } = loop.forParseResult
  const aliases = wordsOf([value, key, index].map(codeOf).join())
  const reads = wordsOf(codeOf(condition.exp).replace(/\.\s*[\w$]+|'[^']*'|"[^"]*"/g, ''))
  if (!aliases.some((alias) => reads.includes(alias)) && (!isVue2 || branches.length > 0)) return element

  warn(
    condition,
    `In Vue 3, v-if cannot read the v-for beside it. Move v-for to a <template> around <${element.tag}>.`,
  )
  const moved = [loop, bindingOf(element, 'key')].filter((prop) => prop !== undefined)
  removeProps(element, ...moved)
  return createWrapper(element, moved, [element, ...branches])
}
