import type { ElementNode, RootNode } from '@vue/compiler-dom'
import { codeOf, directivesOf, elementsOf, expressionsOf } from './ast.ts'

const WELL_FORMED = /^([-\w@:#.[\]$]+)(?:="[^"]*"|='[^']*')?$/
const OLD_NAME = /^(?:v-bind:|:)?(?:slot|slot-scope|inline-template)$|\.(?:sync|SYNC|native|\d+)\b|hook:/
const OLD_EXPRESSION = /[^|]\|[^|]|\$(?:listeners|children|scopedSlots)/

/** Whether `repairTemplate` would surely find nothing to do, so that it need not be downloaded. */
export function isPlainVue3(root: RootNode): boolean {
  return (
    elementsOf(root).every(isPlain) && !expressionsOf(root).some((exp) => OLD_EXPRESSION.test(codeOf(exp)))
  )
}

function isPlain(element: ElementNode): boolean {
  const { tag, props, children } = element
  const names = props.map(({ loc }) => WELL_FORMED.exec(loc.source)?.[1])
  return (
    tag !== 'script' &&
    tag !== 'style' &&
    names.every((name) => name !== undefined && !OLD_NAME.test(name)) &&
    (tag !== 'template' || (names.length > 0 && !names.includes('scope'))) &&
    (tag === 'component' || !names.some((name) => /(?:^|:)is$/.test(name ?? ''))) &&
    directivesOf(element, 'for', 'if').length < 2 &&
    (children.length === 0 || directivesOf(element, 'html', 'text').length === 0)
  )
}
