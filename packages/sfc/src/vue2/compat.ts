import {
  createCompoundExpression,
  ElementTypes,
  NodeTypes,
  type ElementNode,
  type NodeTransform,
  type TemplateChildNode,
} from '@vue/compiler-dom'
import { attributeOf, bindingOf, directivesOf, isElement, removeProps } from '../template/ast.ts'
import { takeModifier } from './directives.ts'

const TAKES_ONLY_ELEMENTS = /^(?:vue:)?(?:transition(?:-?group)?|keep-?alive)$/i
const TAKES_ONE_CHILD = /^(?:transition|keep-?alive)$/i

/** Rewrites what both versions of Vue accept, and read differently. */
export function keepVue2Meaning(element: ElementNode): void {
  // A single attribute wins over `v-bind="object"`, wherever it stands.
  const objects = directivesOf(element, 'bind').filter(({ arg }) => !arg)
  removeProps(element, ...objects)
  element.props.unshift(...objects.reverse())

  if (TAKES_ONLY_ELEMENTS.test(attributeOf(element, 'is')?.value?.content ?? element.tag)) {
    element.children = element.children.filter(
      (child) => child.type !== NodeTypes.TEXT || child.content.trim(),
    )
  }
  if (TAKES_ONE_CHILD.test(element.tag)) chainConditions(element.children.filter(isElement))
  dropEqualKeys(element.children.filter(isElement))
  keepSpaceInText(element.children)
}

/** Vue 2 shows the first child whose condition holds, and Vue 3 refuses all but one chain of them. */
function chainConditions(children: ElementNode[]): void {
  const [first, ...rest] = children.map((child) => directivesOf(child, 'if', 'else-if')[0])
  if (first && !rest.includes(undefined)) for (const condition of rest) condition!.name = 'else-if'
}

/** Vue 3 would take branches with one key for one block, and not patch what is static in them. */
function dropEqualKeys(children: ElementNode[]): void {
  let keys: string[] = []
  for (const child of children) {
    if (directivesOf(child, 'else', 'else-if').length === 0) keys = []
    const key = attributeOf(child, 'key') ?? bindingOf(child, 'key')
    if (!key || directivesOf(child, 'for').length > 0) continue
    if (keys.includes(key.loc.source)) removeProps(child, key)
    keys.push(key.loc.source)
  }
}

/** To Vue 2, white space beside `{{ }}` is part of the text, and `white-space: pre-line` shows it. */
function keepSpaceInText(children: TemplateChildNode[]): void {
  for (const [index, child] of children.entries()) {
    const isInText = [children[index - 1], children[index + 1]].some(
      (node) => node?.type === NodeTypes.INTERPOLATION,
    )
    if (child.type === NodeTypes.TEXT && isInText && !child.loc.source.trim())
      child.content = child.loc.source
  }
}

/**
 * Compiles `@click.native` on a component to `onClickNative`, which the migration build puts on its root element.
 * The name changes after Vue's own transform, which must see the real one to tell keys from buttons.
 */
export const markNativeListeners: NodeTransform = (node, { directiveTransforms }) => {
  const { on: transformListener } = directiveTransforms
  if (node.type !== NodeTypes.ROOT || !transformListener) return
  directiveTransforms.on = (listener, element, context) => {
    const isNative = takeModifier(listener, 'native') && element.tagType === ElementTypes.COMPONENT
    const result = transformListener(listener, element, context)
    for (const prop of isNative ? result.props : []) {
      if (prop.key.type === NodeTypes.SIMPLE_EXPRESSION && prop.key.isStatic) prop.key.content += 'Native'
      else prop.key = createCompoundExpression(['(', prop.key, ') + "Native"'])
    }
    return result
  }
}
