import { InvalidRouteError } from './errors.ts'
import { compileRequirement, type PlacedTest, placedTestOf } from './requirement.ts'
import type { Requirements, RouteParams } from './types.ts'

/** A `{name}`, with the text that leads up to it. */
export interface Placeholder {
  name: string
  before: string
  requirement: RegExp | undefined
  /** It stands in for a requirement that looks at the text around the value. */
  placedTest: PlacedTest | undefined
  /** The characters that end a value, when there is no requirement. */
  stops: string
  /** Only when it is optional: what remains of `before` once it is left out. */
  remainder: string | undefined
}

/** A path or a host, parsed once for matcher and generator. */
export interface Pattern {
  placeholders: Placeholder[]
  /** The text after the last placeholder. */
  tail: string
}

/** What a pattern is compiled with. Its inline defaults and requirements are added to these. */
export interface PatternOwner {
  name: string
  defaults: RouteParams
  requirements: Requirements
}

const PLACEHOLDER = /\{(!?)((?!\d)[\w\x80-\uffff]+)(?:<(.+?)>)?(?:\?([^}]*))?\}/
// Any brace but those of a `{name}` that begins with a letter and does not come again.
const UNUSUAL = /\{(?![a-z]\w*\})|(\{\w+\}).*\1|(?:^|\})[^{]*\}/is
const RESERVED = /^_(_proto__|controller|route|redirect|fragment)$/

/** Finds a separator at the end of a text. */
export const ENDS_IN_SEPARATOR = /[/,;.:_~+*=@|-]$/

/** A value that is the object's own, so that `constructor` is a name like any other. */
export function own<T>(values: Record<string, T>, name: string): T | undefined {
  return Object.hasOwn(values, name) ? values[name] : undefined
}

function requirementOf(owner: PatternOwner, name: string, isHost: boolean): RegExp | undefined {
  const written = own(owner.requirements, name)
  if (written === undefined) return undefined
  const fallback = own(owner.defaults, name)
  let requirement: RegExp
  try {
    requirement = compileRequirement(written, isHost)
  } catch (error) {
    throw new InvalidRouteError(owner.name, `the requirement of "${name}" is wrong. ${error}`)
  }
  const isBroken = fallback != null && !requirement.test(`${fallback}`) && !placedTestOf(requirement)
  // What a `%parameter%` holds, only a router knows; it checks again.
  if (isBroken && !/%[\w.-]*%/.test(`${fallback} ${written}`)) {
    throw new InvalidRouteError(owner.name, `the default "${fallback}" of "${name}" must match ${written}.`)
  }
  return requirement
}

/** Parses a path, or the host that goes with `path`, and throws if it is malformed. */
export function compilePattern(source: string, owner: PatternOwner, path?: Pattern): Pattern {
  const { defaults, requirements } = owner
  const isHost = path !== undefined
  const seen = path?.placeholders.map(({ name }) => name) ?? []
  // Text, then for each placeholder its four groups and the text after it.
  const parts = source.split(PLACEHOLDER)
  const textAt = (index: number): string => {
    const text = parts[index]!
    if (/[{}]/.test(text)) {
      const remedy = 'Write {name}, {name<requirement>} or {name?default}.'
      throw new InvalidRouteError(owner.name, `"${source}" is malformed. ${remedy}`)
    }
    return isHost ? text.toLowerCase() : text
  }
  const tail = textAt(parts.length - 1)
  const placeholders: Placeholder[] = []
  let following = tail
  let optional = !isHost && !tail

  // From the end, since what follows a placeholder decides where it stops and whether it is optional.
  for (let index = parts.length - 6; index >= 0; index -= 5) {
    const before = textAt(index)
    const name = parts[index + 2]!
    const inlineRequirement = parts[index + 3]
    const inlineDefault = parts[index + 4]
    const fault = seen.includes(name) ? 'used twice' : RESERVED.test(name) && 'reserved'
    if (fault) throw new InvalidRouteError(owner.name, `{${name}} is ${fault} in "${source}". Rename it.`)
    seen.push(name)
    if (inlineRequirement && !Object.hasOwn(requirements, name)) requirements[name] = inlineRequirement
    if (inlineDefault !== undefined && !Object.hasOwn(defaults, name)) defaults[name] = inlineDefault || null

    const next = following.charAt(0)
    const text = before.replace(ENDS_IN_SEPARATOR, '')
    optional &&= !parts[index + 1] && own(defaults, name) !== undefined
    const requirement = requirementOf(owner, name, isHost)
    placeholders.unshift({
      name,
      before,
      requirement,
      placedTest: requirement && placedTestOf(requirement),
      stops: (isHost ? '.' : '/') + (ENDS_IN_SEPARATOR.test(next) ? next : ''),
      remainder: optional ? text || (index ? '' : '/') : undefined,
    })
    optional &&= !text
    following = before || following
  }
  return { placeholders, tail }
}

/** Does to `owner` what `compilePattern` does, but spares the page's start that work for the usual pattern. */
export function checkPattern(source: string, owner: PatternOwner): void {
  if (UNUSUAL.test(source) || Object.keys(owner.requirements).length) compilePattern(source, owner)
}
