import {
  createCompoundExpression,
  ElementTypes,
  NodeTypes,
  type ElementNode,
  type NodeTransform,
} from '@vue/compiler-dom'
import { attributeOf, directivesOf, removeProps } from '../template/ast.ts'
import { takeModifier } from './directives.ts'

const TAKES_ONLY_ELEMENTS = /^(?:vue:)?(?:transition(?:-?group)?|keep-?alive)$/i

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
