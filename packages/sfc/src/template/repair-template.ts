import type { NodeTransform, RootNode } from '@vue/compiler-dom'
import type { Blocks } from '../blocks.ts'
import { keepVue2Meaning, markNativeListeners } from '../vue2/compat.ts'
import { modernizeDirectives } from '../vue2/directives.ts'
import { modernizeElements, modernizeIs } from '../vue2/elements.ts'
import { modernizeFilters } from '../vue2/filters.ts'
import { FILTER_OPTION, FUNCTIONAL_OPTION } from '../vue2/options.ts'
import { findRemovedProperties } from '../vue2/properties.ts'
import { modernizeSlots } from '../vue2/slots.ts'
import { elementsOf, expressionsOf, spellingsOf, type Migration, type Warn } from './ast.ts'
import { forgiveMarkup, warnOfSkipped } from './forgive.ts'
import type { Markup } from './parse-markup.ts'

/** What a repaired template needs. */
export interface Repairs {
  /** Options of the component, as code. */
  additions: string[]
  transforms: NodeTransform[]
}

/** Makes a template well-formed Vue 3, with a warning for each change. */
export function repairTemplate(
  { root, errors }: Markup,
  { template, script, setup }: Blocks,
  migration: Migration,
): Repairs {
  const { warn, habit, isVue2 } = migration
  const code = `${script?.text} ${setup?.text}`
  const isInScript = (tag: string): boolean => spellingsOf(tag).some((name) => code.includes(name))
  // `<script setup>` is no Vue 2 code, so there an unknown tag with a dash and `slot=` inside is a web component.
  const isWebComponent = (tag: string): boolean =>
    setup !== undefined && tag.includes('-') && !spellingsOf(tag).slice(1).some(isInScript)

  warnOfSkipped(errors, warn)
  forgiveMarkup(root, warn)
  for (const element of elementsOf(root)) modernizeIs(element, isInScript, migration)
  modernizeSlots(root, isWebComponent, migration)
  modernizeElements(root, migration)
  for (const element of elementsOf(root)) modernizeDirectives(element, migration)
  if (isVue2) elementsOf(root).forEach(keepVue2Meaning)
  else replaceRemovedProperties(root, habit)
  const additions = modernizeFilters(root, habit) ? [FILTER_OPTION] : []
  if (template && 'functional' in template.attributes) {
    const remedy =
      'Remove "functional", declare the props and drop "props." before their names; use $attrs and $slots.'
    habit(template.element, `<template functional> is from Vue 2. ${remedy}`)
    additions.push(FUNCTIONAL_OPTION)
  }
  return { additions, transforms: isVue2 ? [markNativeListeners] : [] }
}

function replaceRemovedProperties(root: RootNode, warn: Warn): void {
  for (const expression of expressionsOf(root)) {
    for (const { message } of findRemovedProperties(expression.content)) warn(expression, message)
    expression.content = expression.content.replaceAll('$scopedSlots', () => '$slots')
  }
}
