import { parseSelectors, printSelectors, pseudoOf } from '../css/selectors.ts'
import { descendants, isRule, type CssNode } from '../css/tree.ts'
import { warnOfHabit, type Job } from '../job.ts'

const DEEP_COMBINATORS = ['>>>', '/deep/', '::v-deep', ':deep']

/** Spells every way to reach into a child component as `:deep(one selector)`. */
export function modernizeDeep(nodes: CssNode[], job: Job): void {
  for (const rule of descendants(nodes).filter(isRule)) {
    if (!/>>>|deep/.test(rule.head)) continue
    const selectors = parseSelectors(rule.head).map((parts) => {
      const index = parts.findIndex((part) => DEEP_COMBINATORS.includes(part))
      if (index < 0) return parts
      const inner = parts.slice(index + 1).map((part) => (DEEP_COMBINATORS.includes(part) ? ' ' : part))
      const modern = `${parts.slice(0, index).join('').trim()} :deep(${inner.join('').trim()})`.trim()
      warnOfHabit(job, { ...rule.place, message: `"${parts[index]}" is from Vue 2. Write "${modern}".` })
      return parseSelectors(modern).flat()
    })
    rule.head = printSelectors(selectors.flatMap(expandDeepList))
  }
}

// Vue would keep only the first selector of `:deep(a, b)`, without a word.
function expandDeepList(parts: string[]): string[][] {
  for (const [index, part] of parts.entries()) {
    const [name, argument = ''] = pseudoOf(part)
    if (name !== ':deep' && name !== '::v-deep') continue
    return parseSelectors(argument).map((inner) => parts.with(index, `:deep(${inner.join('')})`))
  }
  return [parts]
}

/** Lets the `.fade-enter` and `.fade-leave` of a Vue 2 transition apply under the names that Vue 3 gives them. */
export function modernizeTransitions(nodes: CssNode[], job: Job): void {
  const rules = descendants(nodes).filter(isRule)
  const heads = rules.map(({ head }) => head).join()
  if (!/-(?:enter|leave)-active/.test(heads)) return
  const isOld = (part: string): boolean => {
    const name = /^(\.[-\w]+)-(?:enter|leave)$/.exec(part)?.[1]
    if (!name || heads.includes(`${part}-from`)) return false
    return heads.includes(`${name}-enter-active`) || heads.includes(`${name}-leave-active`)
  }
  for (const rule of rules) {
    const old = parseSelectors(rule.head).filter((parts) => parts.some(isOld))
    if (old.length === 0) continue
    const modern = printSelectors(
      old.map((parts) => parts.map((part) => (isOld(part) ? `${part}-from` : part))),
    )
    warnOfHabit(job, { ...rule.place, message: `"${printSelectors(old)}" is from Vue 2. Write "${modern}".` })
    rule.head += `,${modern}`
  }
}
