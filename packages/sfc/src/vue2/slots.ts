import {
  createSimpleExpression,
  ElementTypes,
  type DirectiveNode,
  type ElementNode,
  type RootNode,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import {
  attributeOf,
  bindingOf,
  codeOf,
  createDirective,
  createWrapper,
  directivesOf,
  elementsOf,
  isElement,
  removeProps,
  type Migration,
  type Prop,
  type Warn,
} from '../template/ast.ts'

/** An element that fills a slot the Vue 2 way. */
interface Filler {
  element: ElementNode
  props: Prop[]
  name: string
  dynamic: boolean
  scope: string | undefined
}

/** Turns `slot=`, `slot-scope` and `scope` into `v-slot`. Inside a web component, `slot=` stays what it is. */
export function modernizeSlots(
  root: RootNode,
  isWebComponent: (tag: string) => boolean,
  { warn, habit }: Migration,
): void {
  for (const parent of elementsOf(root)) {
    const fillers = parent.children.filter(isElement).flatMap(asFiller)
    if (fillers.length === 0) continue
    if (parent.tagType === ElementTypes.COMPONENT) {
      if (!isWebComponent(parent.tag)) fillSlots(parent, fillers, habit)
    } else {
      // On the child of a plain element, `slot=` alone is HTML.
      for (const filler of fillers.filter(({ scope }) => scope || parent.tag === 'template')) {
        warn(filler.element, `${describe(filler)} It is ignored here: put it right inside the component.`)
      }
    }
  }
}

function asFiller(element: ElementNode): Filler[] {
  const named = attributeOf(element, 'slot')
  const binding = bindingOf(element, 'slot')
  const bound = binding?.modifiers.length ? undefined : binding
  const scoped =
    attributeOf(element, 'slot-scope') ??
    (element.tag === 'template' ? attributeOf(element, 'scope') : undefined)
  const props = [named, bound, scoped].filter((prop) => prop !== undefined)
  if (props.length === 0) return []
  const name = bound ? codeOf(bound.exp) || 'slot' : named?.value?.content || 'default'
  return [{ element, props, name, dynamic: bound !== undefined, scope: scoped?.value?.content }]
}

function describe({ props, name, dynamic, scope }: Filler): string {
  const modern = `<template #${dynamic ? `[${name}]` : name}${scope ? `="${scope}"` : ''}>`
  return `${props.map(({ loc }) => loc.source).join(' ')} is from Vue 2. Write ${modern}.`
}

function fillSlots(component: ElementNode, fillers: Filler[], warn: Warn): void {
  const wrappers = new Map<string, ElementNode>()
  component.children = component.children.flatMap((child): TemplateChildNode[] => {
    const filler = fillers.find(({ element }) => element === child)
    if (!filler) return [child]
    const { element, name, dynamic, scope } = filler
    const native = component.tag.includes('-') && !scope && !dynamic
    const hint = native ? ` For the slot of a web component, write :slot.attr="'${name}'".` : ''
    warn(filler.props[0] ?? element, describe(filler) + hint)
    removeProps(element, ...filler.props)

    const rivals = fillers.filter((other) => other.name === name)
    const outer = takeOuterDirectives(filler, rivals.length === 1)
    const isBare =
      element.tag === 'template' && directivesOf(element, 'if', 'else-if', 'else', 'for').length === 0
    const content = isBare ? element.children : [element]
    if (name === 'default' && !scope && outer.length === 0) return content

    // Vue 2 let several elements fill one slot.
    const existing = dynamic ? undefined : wrappers.get(name)
    existing?.children.push(...content)
    if (existing) return []
    const slot = createDirective(
      'slot',
      createSimpleExpression(name, !dynamic, element.loc),
      scope,
      element.loc,
    )
    const wrapper = createWrapper(element, [...outer, slot], content)
    if (!dynamic) wrappers.set(name, wrapper)
    return [wrapper]
  })
}

/** Takes off the directives that decide whether there is a slot at all, rather than what is in it. */
function takeOuterDirectives({ element, name, dynamic, scope }: Filler, alone: boolean): DirectiveNode[] {
  const loops = directivesOf(element, 'for')
  let outer: DirectiveNode[] = []
  if (dynamic && loops.length > 0) outer = loops
  else if (alone && !scope && name !== 'default' && loops.length === 0) {
    outer = directivesOf(element, 'if', 'else-if', 'else')
  }
  removeProps(element, ...outer)
  return outer
}
