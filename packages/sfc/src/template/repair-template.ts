import type { Blocks } from '../blocks.ts'
import { modernizeDirectives } from '../vue2/directives.ts'
import { modernizeElements, modernizeIs } from '../vue2/elements.ts'
import { modernizeFilters } from '../vue2/filters.ts'
import { FILTER_OPTION, FUNCTIONAL_OPTION } from '../vue2/options.ts'
import { findRemovedProperties } from '../vue2/properties.ts'
import { modernizeSlots } from '../vue2/slots.ts'
import { elementsOf, expressionsOf, spellingsOf, type Warn } from './ast.ts'
import { forgiveMarkup, warnOfSkipped } from './forgive.ts'
import type { Markup } from './parse-markup.ts'

/** Makes a template well-formed Vue 3, with a warning for each change. Gives the options that it then needs, as code. */
export function repairTemplate(
  { root, errors }: Markup,
  { template, script, setup }: Blocks,
  warn: Warn,
): string[] {
  const code = `${script?.text} ${setup?.text}`
  const isInScript = (tag: string): boolean => spellingsOf(tag).some((name) => code.includes(name))
  // `<script setup>` is no Vue 2 code, so there an unknown tag with a dash and `slot=` inside is a web component.
  const isWebComponent = (tag: string): boolean =>
    setup !== undefined && tag.includes('-') && !spellingsOf(tag).slice(1).some(isInScript)

  warnOfSkipped(errors, warn)
  forgiveMarkup(root, warn)
  for (const element of elementsOf(root)) modernizeIs(element, isInScript, warn)
  modernizeSlots(root, isWebComponent, warn)
  modernizeElements(root, warn)
  for (const element of elementsOf(root)) modernizeDirectives(element, warn)
  for (const expression of expressionsOf(root)) {
    for (const { message } of findRemovedProperties(expression.content)) warn(expression, message)
    expression.content = expression.content.replaceAll('$scopedSlots', () => '$slots')
  }
  const options = modernizeFilters(root, warn) ? [FILTER_OPTION] : []
  if (!template || !('functional' in template.attributes)) return options
  const remedy =
    'Remove "functional", declare the props and drop "props." before their names; use $attrs and $slots.'
  warn(template.element, `<template functional> is from Vue 2. ${remedy}`)
  return [...options, FUNCTIONAL_OPTION]
}
