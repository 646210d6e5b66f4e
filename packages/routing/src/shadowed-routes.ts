import type { CompiledRoute } from './compile-route.ts'
import { matchPattern } from './match-pattern.ts'
import { allowsMethod, allowsScheme } from './matcher.ts'
import type { Pattern, Placeholder } from './pattern.ts'
import { staysInSegment } from './candidate.ts'
import type { Router } from './router.ts'

/** A route that never matches, since an earlier one takes all of its requests. */
export interface ShadowedRoute {
  route: CompiledRoute
  by: CompiledRoute
}

/** The text and placeholders between two slashes. */
type Segment = Pattern

/** A pattern once for each number of optional placeholders that a URL may leave out, as segments. */
function formsOf({ placeholders, tail }: Pattern): Segment[][] {
  const shorter = placeholders.flatMap(({ remainder }, index) =>
    remainder === undefined ? [] : [{ placeholders: placeholders.slice(0, index), tail: remainder }],
  )
  return [{ placeholders, tail }, ...shorter].map(segmentsOf)
}

function segmentsOf({ placeholders, tail }: Pattern): Segment[] {
  const segments: Segment[] = [{ placeholders: [], tail: '' }]
  const addText = (text: string): string => {
    const [first, ...others] = text.split('/')
    segments.at(-1)!.tail = first!
    segments.push(...others.map((other) => ({ placeholders: [], tail: other })))
    return segments.at(-1)!.tail
  }
  for (const placeholder of placeholders) {
    const before = addText(placeholder.before)
    segments.at(-1)!.placeholders.push({ ...placeholder, before })
  }
  addText(tail)
  return segments
}

function takesAllOf(wide: Placeholder, narrow: Placeholder): boolean {
  if (wide.requirement) return String(wide.requirement) === String(narrow.requirement)
  if (!narrow.requirement) return [...wide.stops].every((stop) => narrow.stops.includes(stop))
  return wide.stops.replaceAll('/', '') === '' && staysInSegment(narrow) && !narrow.requirement.test('')
}

/** The one placeholder that is the whole of a segment. */
function soleOf({ placeholders, tail }: Segment): Placeholder | undefined {
  return placeholders.length === 1 && !tail && !placeholders[0]!.before ? placeholders[0] : undefined
}

function isNeverEmpty({ placeholders, tail }: Segment): boolean {
  return Boolean(tail) || placeholders.some(({ before, requirement }) => before || !requirement?.test(''))
}

function coversSegment(wide: Segment, narrow: Segment): boolean {
  if (!narrow.placeholders.length) return matchPattern(wide, narrow.tail, {})
  const sole = soleOf(wide)
  if (sole && !sole.requirement) return isNeverEmpty(narrow) && narrow.placeholders.every(staysInSegment)
  return (
    wide.tail === narrow.tail &&
    wide.placeholders.length === narrow.placeholders.length &&
    wide.placeholders.every((placeholder, index) => {
      const other = narrow.placeholders[index]!
      return placeholder.before === other.before && takesAllOf(placeholder, other)
    })
  )
}

function coversForm(wide: Segment[], narrow: Segment[]): boolean {
  const last = wide.length - 1
  const repeat = /^\^\(\?:\.([+*])\)\$$/.exec(soleOf(wide[last]!)?.requirement?.source ?? '')?.[1]
  if (repeat ? narrow.length < wide.length : narrow.length !== wide.length) return false
  return wide.every((segment, index) =>
    repeat && index === last
      ? repeat === '*' || narrow.length > wide.length || isNeverEmpty(narrow[last]!)
      : coversSegment(segment, narrow[index]!),
  )
}

function coversHost({ hostPattern: wide }: CompiledRoute, { hostPattern: narrow }: CompiledRoute): boolean {
  if (!wide || !narrow) return !wide
  if (!narrow.placeholders.length) return matchPattern(wide, narrow.tail, {})
  return !soleOf(wide) && coversSegment(wide, narrow)
}

function coversRequest(wide: CompiledRoute, narrow: CompiledRoute): boolean {
  const { methods, schemes } = narrow
  return (
    !wide.condition &&
    (methods.length ? methods.every((method) => allowsMethod(wide, method)) : !wide.methods.length) &&
    (schemes.length ? schemes.every((scheme) => allowsScheme(wide, scheme)) : !wide.schemes.length) &&
    coversHost(wide, narrow)
  )
}

/** The routes that can be proved never to match. It may miss one, but names none wrongly. */
export function findShadowedRoutes(router: Router): ShadowedRoute[] {
  // The proof goes segment by segment, and a requirement that looks around sees more than its own.
  const entries = router.table.routes
    .filter(({ pathPattern }) => !pathPattern.placeholders.some(({ placedTest }) => placedTest))
    .map((route) => ({ route, forms: formsOf(route.pathPattern) }))
  return entries.flatMap(({ route, forms }, index) => {
    const earlier = entries.slice(0, index).filter((entry) => coversRequest(entry.route, route))
    const takers = forms.map((form) =>
      earlier.find((entry) => entry.forms.some((wide) => coversForm(wide, form))),
    )
    return takers.every(Boolean) ? [{ route, by: takers[0]!.route }] : []
  })
}
