import type { Warning } from '@loadway/loader'
import { tokenize } from '@loadway/loader/tokens'
import type { Passage } from './job.ts'

const REPLACEMENTS: Record<string, string | undefined> = {
  $listeners: '$attrs, where the listener of "click" is "onClick"',
  $children: 'a template ref',
  $scopedSlots: '$slots',
}

/** Warns of each instance property in a piece of code that Vue 3 no longer has. */
export function warnOfRemovedProperties({ text, filename, line }: Passage, warnings: Warning[]): void {
  if (!/\$(?:listeners|children|scopedSlots)/.test(text)) return
  for (const token of tokenize(text)) {
    const replacement = token.value.startsWith('$') && REPLACEMENTS[token.value]
    if (!replacement) continue
    warnings.push({
      filename,
      line: line && line + token.line - 1,
      message: `${token.value} is from Vue 2, and is gone in Vue 3. Use ${replacement}.`,
    })
  }
}
