import { createInterpolation, locStub, type SimpleExpressionNode } from '@vue/compiler-dom'
import { babelParse, type SFCDescriptor, type SFCScriptBlock } from '@vue/compiler-sfc'
import type { Component } from '../backend.ts'
import type { Block } from '../blocks.ts'
import { countBreaks } from '../job.ts'
import { expressionsOf } from '../template/ast.ts'
import type { Span } from './realign.ts'
import { ANONYMOUS } from './script-error.ts'

/** A component as Vue's parser would describe it, and the lines of its scripts. */
export interface Description {
  descriptor: SFCDescriptor
  spans: { setup: Span; companion?: Span }
}

/** Describes the scripts on their own lines, with nothing around them, and a copy of the prepared template. */
export function describe(component: Component, setup: Block, inline: boolean): Description {
  const descriptor: SFCDescriptor = {
    filename: ANONYMOUS,
    source: '',
    template: describeTemplate(component, inline),
    script: null,
    scriptSetup: null,
    styles: [],
    customBlocks: [],
    cssVars: [],
    slotted: component.slotted,
    shouldForceReload: () => false,
  }
  const spans: Description['spans'] = { setup: [1, 1] }
  const blocks = [component.script, setup].filter((block) => block !== undefined)
  for (const block of blocks.sort((a, b) => a.element.loc.start.offset - b.element.loc.start.offset)) {
    const { source } = descriptor
    // Vue attaches its own code to the characters around a block, so there must be some.
    const before = `${source}${'\n'.repeat(Math.max((block.line ?? 1) - 1 - countBreaks(source), source ? 1 : 0))} `
    const { text } = block
    // Vue moves a hoisted statement with all the space after it, and would run past the end of the block. The first
    // semicolon may count as that statement's.
    const content = block === setup ? `${text}${/\n[ \t]*$/.test(text) ? '' : '\n'};;` : text
    const start = { ...locStub.start, offset: before.length }
    const loc = { start, end: { ...start, offset: start.offset + content.length }, source: content }
    const script: SFCScriptBlock = {
      type: 'script',
      content,
      loc,
      attrs: {},
      lang: component.typescript ? 'ts' : 'js',
    }
    const first = countBreaks(before) + 1
    descriptor[block === setup ? 'scriptSetup' : 'script'] = script
    descriptor.source = `${before}${content} `
    spans[block === setup ? 'setup' : 'companion'] = [first, first + countBreaks(content)]
  }
  return { descriptor, spans }
}

function describeTemplate(
  { template, variables, typescript }: Component,
  inline: boolean,
): SFCDescriptor['template'] {
  const roots = [template?.root, variables?.root].filter((root) => root !== undefined)
  const ast = structuredClone(roots[0])
  if (!ast) return null
  const expressions = roots.flatMap((root) => expressionsOf(root))
  // To tell the imports that are values from those that are types, Vue looks for them in parsed expressions.
  if (typescript && !inline) {
    ast.children.push(
      ...expressions.map((exp) => createInterpolation({ ...exp, ast: parseExpression(exp) }, locStub)),
    )
  }
  // Vue keeps what it finds under the content.
  const content = [ast.source, ...expressions.map((exp) => exp.content)].join()
  return { type: 'template', content, attrs: {}, loc: ast.loc, ast }
}

function parseExpression({ content }: SimpleExpressionNode): SimpleExpressionNode['ast'] {
  for (const code of [`(${content})`, `(${content}) => {}`, content]) {
    try {
      return babelParse(code, { plugins: ['typescript'] }).program
    } catch {
      // It may be parameters or statements. If it is neither, compiling the template says so.
    }
  }
  return false
}
