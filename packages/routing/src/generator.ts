import type { CompiledRoute } from './compile-route.ts'
import { InvalidParameterError, MissingMandatoryParametersError } from './errors.ts'
import { matchPattern } from './match-pattern.ts'
import { allowsScheme } from './matcher.ts'
import { ENDS_IN_SEPARATOR, own, type Pattern } from './pattern.ts'
import type { RequestContext } from './request-context.ts'
import type { RouteParams } from './types.ts'
import { encodePath, encodeQueryPart, isNested, MAX_URL_LENGTH, queryPairs } from './url-encoding.ts'

/** A generated URL, in parts. */
export interface GeneratedUrl {
  /** `//host` or `scheme://host`; empty when the context's own will do. */
  origin: string
  /** Path, query and fragment. */
  path: string
}

/** How a URL is written. */
export interface UrlStyle {
  absolute?: boolean
  /** Writes optional placeholders even when they equal their defaults. */
  keepDefaults?: boolean
}

// Any other character could end the host and begin a path, a port or a password.
const HOST_VALUE = /^[\w.\x80-\uffff-]*$/

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a != null && b != null && !isNested(a) && !isNested(b) && String(a) === String(b))
}

/** Writes the URL of a route. */
export function generateUrl(
  route: CompiledRoute,
  params: RouteParams,
  context: RequestContext,
  style: UrlStyle,
): GeneratedUrl {
  const { defaults, pathPattern, hostPattern } = route
  const valueOf = (name: string): unknown =>
    (name === '_locale' ? route.locale : undefined) ??
    own(params, name) ??
    own(context.parameters, name) ??
    own(defaults, name)
  const refuse = (reason: string): never => {
    throw new InvalidParameterError(`Route "${route.name}": ${reason}`)
  }

  const written = [...pathPattern.placeholders]
  let tail = pathPattern.tail
  for (let last; (last = written.at(-1))?.remainder !== undefined; written.pop()) {
    const value = valueOf(last!.name)
    if (value != null && (style.keepDefaults || !isSame(value, defaults[last!.name]))) break
    tail = last!.remainder!
  }
  const inHost = hostPattern?.placeholders ?? []
  const missing = [...inHost, ...written].map(({ name }) => name).filter((name) => valueOf(name) == null)
  if (missing.length) {
    throw new MissingMandatoryParametersError(`Route "${route.name}" needs "${missing.join('", "')}".`)
  }

  function write(pattern: Pattern, { placeholders, tail }: Pattern): string {
    let text = ''
    for (const { name, before, requirement, stops } of placeholders) {
      if (isNested(valueOf(name))) refuse(`"${name}" must be a text or a number.`)
      const value = String(valueOf(name))
      const isValid = requirement?.test(value) ?? (value && ![...stops].some((stop) => value.includes(stop)))
      if (!isValid || (pattern === hostPattern && !HOST_VALUE.test(value))) {
        refuse(`"${name}" must match ${own(route.requirements, name) ?? `[^${stops}]+`}, but is "${value}".`)
      }
      text += before + value
    }
    return text + tail
  }

  const host = hostPattern ? write(hostPattern, hostPattern).toLowerCase() : context.host
  const plainPath = write(pathPattern, { placeholders: written, tail })
  const readBack: RouteParams = {}
  matchPattern(pathPattern, plainPath, readBack)
  const misread = pathPattern.placeholders.findIndex(
    ({ name }, index) => written[index] && !isSame(readBack[name], valueOf(name)),
  )
  // Where a requirement lets a value run over the separator after it, Symfony writes the URL all the same.
  const next = pathPattern.placeholders[misread + 1]?.before.charAt(0) ?? ''
  if (misread >= 0 && !ENDS_IN_SEPARATOR.test(next)) {
    refuse(`"${plainPath}" would not give "${written[misread]!.name}" back. Put a separator after it.`)
  }

  const taken = [...inHost, ...pathPattern.placeholders].map(({ name }) => name)
  taken.push('_fragment', route.locale ? '_locale' : '_fragment')
  let path = ''
  try {
    const query = Object.entries(params)
      .filter(([name, value]) => !taken.includes(name) && !isSame(value, own(defaults, name)))
      .flatMap(([name, value]) => queryPairs(name, value))
      .join('&')
    const fragment = encodeQueryPart(valueOf('_fragment') ?? '')
    path = encodePath(plainPath) + (query && `?${query}`) + (fragment && `#${fragment}`)
  } catch (error) {
    refuse(`no URL can hold its parameters. ${error}`)
  }
  if (path.length > MAX_URL_LENGTH) refuse('the URL would be over 64 kB.')

  const isOwnScheme = allowsScheme(route, context.scheme)
  const authority = `//${host}${isOwnScheme && context.port ? `:${context.port}` : ''}`
  if (!isOwnScheme) return { origin: `${route.schemes[0]}:${authority}`, path }
  if (style.absolute) return { origin: `${context.scheme}:${authority}`, path }
  return { origin: host === context.host ? '' : authority, path }
}
