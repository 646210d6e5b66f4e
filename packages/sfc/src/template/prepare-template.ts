import type { Dependency } from '@loadway/loader/compiled-file'
import { createRoot, type RootNode, type SourceLocation } from '@vue/compiler-dom'
import type { Block, Blocks } from '../blocks.ts'
import { preprocess, type Job, type Place } from '../job.ts'
import { warnOfRemovedProperties } from '../vue2-properties.ts'
import { bindAssetUrls } from './asset-urls.ts'
import { elementsOf, expressionsOf, spellingsOf, type Warn } from './ast.ts'
import { forgiveMarkup, warnOfSkipped } from './forgive.ts'
import { parseMarkup } from './parse-markup.ts'
import { modernizeDirectives } from './vue2-directives.ts'
import { modernizeElements } from './vue2-elements.ts'
import { modernizeFilters } from './vue2-filters.ts'
import { modernizeSlots } from './vue2-slots.ts'

/** A tree that is ready for either compiler. */
export interface Template {
  root: RootNode
  /** Where a node of the tree was written. */
  placeOf(loc: SourceLocation | undefined): Place
}

/** A component's template, and what it needs of the component. */
export interface ComponentTemplate extends Template {
  assets: Dependency[]
  hasFilters: boolean
  functional: boolean
}

/** Parses the template and makes it well-formed Vue 3, with a warning for each change. */
export async function prepareTemplate(job: Job, block: Block, blocks: Blocks): Promise<ComponentTemplate> {
  const { lang = 'html', src } = block.attributes
  const generated = lang !== 'html' && lang !== ''
  const { text } = generated
    ? await preprocess(job, lang, { ...block, text: dedent(block.text) }, block.place)
    : block
  const { root, errors } =
    generated || src
      ? await parseMarkup(text, 'html')
      : { root: createRoot(block.element.children, text), errors: blocks.errors }

  const placeOf = (loc: SourceLocation | undefined): Place =>
    generated || !loc
      ? block.place
      : { filename: block.filename, line: loc.start.line, column: loc.start.column }
  const warn: Warn = ({ loc }, message) => job.warnings.push({ ...placeOf(loc), message })

  warnOfSkipped(errors, warn)
  forgiveMarkup(root, warn)
  modernize(root, blocks, warn)
  for (const expression of expressionsOf(root)) {
    warnOfRemovedProperties({ ...placeOf(expression.loc), text: expression.content }, job.warnings)
    expression.content = expression.content.replaceAll('$scopedSlots', () => '$slots')
  }
  const functional = 'functional' in block.attributes
  if (functional) {
    const remedy =
      'Remove "functional", declare the props and drop "props." before their names; use $attrs and $slots.'
    job.warnings.push({ ...block.place, message: `<template functional> is from Vue 2. ${remedy}` })
  }
  const hasFilters = modernizeFilters(root, warn)
  return { root, placeOf, hasFilters, functional, assets: bindAssetUrls(root, block.request, warn) }
}

function modernize(root: RootNode, { script, setup }: Blocks, warn: Warn): void {
  const code = `${script?.text} ${setup?.text}`
  const isInScript = (tag: string): boolean => spellingsOf(tag).some((name) => code.includes(name))
  // `<script setup>` is no Vue 2 code, so an unknown tag with a dash and `slot=` inside is a web component.
  const isWebComponent = (tag: string): boolean =>
    setup !== undefined &&
    tag.includes('-') &&
    !spellingsOf(tag)
      .slice(1)
      .some((name) => code.includes(name))

  modernizeSlots(root, isWebComponent, warn)
  modernizeElements(root, isInScript, warn)
  for (const element of elementsOf(root)) modernizeDirectives(element, warn)
}

// Languages such as Pug read indentation, and a block's own is not theirs.
function dedent(text: string): string {
  const indents = text.match(/^[ \t]*(?=\S)/gm) ?? []
  const common = indents.reduce((least, indent) => Math.min(least, indent.length), text.length)
  return text.replace(/^[ \t]+/gm, (indent) => indent.slice(common))
}
