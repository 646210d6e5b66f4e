import { Fault } from '@loadway/loader'
import type { CompilerError, CompilerOptions, NodeTransform } from '@vue/compiler-dom'
import { compileTemplate, type BindingMetadata, type SFCTemplateCompileOptions } from '@vue/compiler-sfc'
import type { Component, RenderCode } from '../backend.ts'
import type { Template } from '../template/prepare-template.ts'

/**
 * Vue's codes for what works, and what only some builds of its compiler object to: equal keys on branches, a key
 * inside `<template v-for>`, several children of `<KeepAlive>` or `<Transition>`, `@vnode-*`, `:value` beside `v-model`.
 */
const TOLERATED = [29, 33, 47, 52, 61, 63]

/** Whether the output is for a production build, which has no use for what only feeds Vue's warnings. */
export function isProduction({ job, hot }: Component): boolean {
  return job.large && !hot
}

/** How Vue is to compile a template of this component. */
export function templateOptions(
  template: Template,
  component: Component,
  compilerOptions: CompilerOptions = {},
): Partial<SFCTemplateCompileOptions> {
  const onError = (cause: CompilerError): void => {
    if (TOLERATED.includes(Number(cause.code))) return
    const expression = cause.loc?.source.replace(/\s+/g, ' ').slice(0, 80)
    const reason = cause.message.replace(/ \(\d+:\d+\)$/, '').replace(/\.?\s*$/, '.')
    const remedy = expression ? `Correct "${expression}".` : 'Correct the expression.'
    throw new Fault('COMPILE_ERROR', `${reason} ${remedy}`, { ...template.placeOf(cause.loc), cause })
  }
  // Neither has an option. Static markup would become one HTML string, which a browser may read into another tree.
  const adjust: NodeTransform = (_node, context) =>
    void Object.assign(context, { onError, transformHoist: null })
  return {
    filename: component.job.filename,
    slotted: component.slotted,
    transformAssetUrls: false,
    compilerOptions: {
      ...compilerOptions,
      sourceMap: false,
      scopeId: component.scopeId,
      isTS: component.typescript,
      expressionPlugins: component.typescript ? ['typescript'] : [],
      nodeTransforms: [adjust, ...template.transforms],
    },
  }
}

/** Compiles a template to strict code that imports its helpers by name. */
export function compileRender(
  template: Template,
  component: Component,
  bindingMetadata: BindingMetadata | undefined,
): RenderCode {
  const { code } = compileTemplate({
    ...templateOptions(template, component, { bindingMetadata }),
    id: 'component',
    filename: component.job.filename,
    source: template.root.source,
    ast: template.root,
    isProd: isProduction(component),
  })
  return { code: emptyPlaceholders(code).replace(/^export (?=function render\()/m, ''), isModule: true }
}

/** Only Vue's development compiler labels the comment that holds a `v-if`'s place. The DOM must not depend on that. */
export function emptyPlaceholders(code: string): string {
  return code.replaceAll('_createCommentVNode("v-if", true)', '_createCommentVNode("", true)')
}
