import type { Pattern, Placeholder } from './pattern.ts'
import type { RouteParams } from './types.ts'

const NO_FIT = -1
const LEFT_OUT = -2
const ENDS_LAZILY = /[+*}]\?\)+\$$/

/** Whether the value between two places of a text meets the requirement of its placeholder, if there is one. */
export function meetsRequirement(
  { requirement, placedTest }: Placeholder,
  text: string,
  start: number,
  end: number,
): boolean {
  return placedTest ? placedTest(text, start, end) : (requirement?.test(text.slice(start, end)) ?? true)
}

/**
 * Writes the values that `text` has for a pattern's placeholders into `params`; false if it does not fit.
 *
 * It finds what one backtracking RegExp would, with each placeholder as long as it can be. Unlike that, it
 * lets each requirement keep its own flags, groups and anchors, and takes linear time where there are none:
 * positions are tried from right to left, so one from which the rest has failed is never tried again.
 */
export function matchPattern({ placeholders, tail }: Pattern, text: string, params: RouteParams): boolean {
  const ends = placeholders.map(() => Array<number>(text.length + 1))
  const ceilings = placeholders.map(() => text.length)

  function isRest(rest: string | undefined, position: number): boolean {
    return rest?.length === text.length - position && text.endsWith(rest)
  }

  function findEnd(index: number, start: number): number {
    const { requirement, stops } = placeholders[index]!
    let found = NO_FIT
    let end = requirement ? ceilings[index]! : start
    while (end < ceilings[index]! && !stops.includes(text[end]!)) end++
    for (; end >= (requirement ? start : start + 1); end--) {
      const splitsCharacter = text.codePointAt(end - 1)! > 0xffff
      if (splitsCharacter || !fits(index + 1, end)) {
        if (!requirement || end === ceilings[index]) ceilings[index] = end - 1
      } else if (meetsRequirement(placeholders[index]!, text, start, end)) {
        found = end
        if (!requirement || !ENDS_LAZILY.test(requirement.source)) break
      }
    }
    return found
  }

  function fits(index: number, position: number): boolean {
    const placeholder = placeholders[index]
    if (!placeholder) return isRest(tail, position)
    let end = ends[index]![position]
    if (end === undefined) {
      const { before, remainder } = placeholder
      end = text.startsWith(before, position) ? findEnd(index, position + before.length) : NO_FIT
      if (end === NO_FIT && isRest(remainder, position)) end = LEFT_OUT
      ends[index]![position] = end
    }
    return end !== NO_FIT
  }

  if (!fits(0, 0)) return false
  let position = 0
  for (const [index, { name, before }] of placeholders.entries()) {
    const end = ends[index]![position]!
    if (end === LEFT_OUT) break
    params[name] = text.slice(position + before.length, end)
    position = end
  }
  return true
}
