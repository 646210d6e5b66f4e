import { compile, type BindingMetadata, type NodeTransform } from '@vue/compiler-dom'
import type { Component, RenderCode } from '../backend.ts'
import type { Template } from '../template/prepare-template.ts'
import { handOver, requireValid } from './doubt.ts'

/** How Vue opens a render function. No text of a template can start a line of its output. */
const OPENING = /^return (function render\(.*)/m

/** Compiles a parsed template with the transforms and the options of the large compiler. */
export function compileRender(
  { root, transforms }: Template,
  component: Component,
  bindingMetadata: BindingMetadata | undefined,
): RenderCode {
  // The first option is refused outside a module, though all that it decides is how slots render. The second has none.
  const adjust: NodeTransform = (node, context) => {
    if (node === root) Object.assign(context, { scopeId: component.scopeId, transformHoist: null })
  }
  const { code } = compile(root, {
    filename: component.job.filename,
    prefixIdentifiers: true,
    hoistStatic: true,
    cacheHandlers: true,
    bindingMetadata,
    slotted: component.slotted,
    nodeTransforms: [adjust, ...transforms],
    onError: handOver,
  })
  // Each later visit would read the indentation from its cache. Only a template literal can depend on it.
  const compact = code.includes('`') ? code : code.replace(/\n\s+/g, '\n')
  requireValid(compact)
  // The brackets have the engine compile the function at once, and not first skim it.
  const statements = compact.replace(OPENING, 'const render = ($1 "use strict";')
  return { code: `const Vue = use("vue")\n${statements})`, isModule: false }
}
