import type { Warning } from '@loadway/loader'
import { tokenize } from '@loadway/loader/compile/tokens'

const REPLACEMENTS: Record<string, string | undefined> = {
  $listeners: '$attrs, where the listener of "click" is "onClick"',
  $children: 'a template ref',
  $scopedSlots: '$slots',
}

/** A warning for each instance property in some code that Vue 3 no longer has. */
export function findRemovedProperties(code: string): Warning[] {
  return tokenize(code).flatMap(({ value, line }) => {
    const replacement = value.startsWith('$') && REPLACEMENTS[value]
    return replacement
      ? [{ line, message: `${value} is from Vue 2, and is gone in Vue 3. Use ${replacement}.` }]
      : []
  })
}
