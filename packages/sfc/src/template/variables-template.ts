import {
  createCompoundExpression,
  createInterpolation,
  createRoot,
  locStub,
  NodeTypes,
  type NodeTransform,
} from '@vue/compiler-dom'
import type { CssVariable } from '../css/variables.ts'
import type { Template } from './prepare-template.ts'

/** The expressions of `v-bind()` in CSS as a template, so that they read names exactly as the real one does. */
export function variablesTemplate(variables: CssVariable[]): Template | undefined {
  const [first] = variables
  if (!first) return undefined
  const entries = new Set(variables.map(({ name, expression }) => `${name}: (${expression})`))
  const root = createRoot([createInterpolation(`{ ${[...entries].join(', ')} }`, locStub)], 'v-bind')
  return { root, transforms: [keepRawValue], placeOf: () => first.place }
}

/** Makes such a template's render function return its object, where it would return it as text. */
const keepRawValue: NodeTransform = (root) => () => {
  if (root.type !== NodeTypes.ROOT) return
  root.children = root.children.map((child) =>
    child.type === NodeTypes.INTERPOLATION ? createCompoundExpression([child.content]) : child,
  )
}
