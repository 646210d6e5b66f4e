import { type CompiledRoute, parentLocale } from './compile-route.ts'
import { InvalidParameterError, MissingMandatoryParametersError } from './errors.ts'
import { matchPattern, meetsRequirement } from './match-pattern.ts'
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

function refuse(route: CompiledRoute, reason: string): never {
  throw new InvalidParameterError(`Route "${route.name}": ${reason}`)
}

/** The value of each placeholder: as given, else from the context, else its default. */
function gatherValues(
  route: CompiledRoute,
  params: RouteParams,
  context: RequestContext,
  defaultLocale?: string,
): RouteParams {
  const values: RouteParams = {}
  for (const { name, requirement } of [
    ...(route.hostPattern?.placeholders ?? []),
    ...route.pathPattern.placeholders,
  ]) {
    let carried = own(context.parameters, name)
    if (name === '_locale') {
      while (carried && requirement?.test(`${carried}`) === false) carried = parentLocale(`${carried}`)
      values[name] =
        route.locale ?? params[name] ?? (carried || undefined) ?? route.defaults[name] ?? defaultLocale
    } else {
      values[name] = own(params, name) ?? carried ?? own(route.defaults, name)
    }
  }
  return values
}

/** The path without the trailing placeholders that need not be written. */
function shorten({ pathPattern, defaults }: CompiledRoute, values: RouteParams, style: UrlStyle): Pattern {
  let { tail } = pathPattern
  const placeholders = [...pathPattern.placeholders]
  for (const { name, before, remainder, requirement } of [...placeholders].reverse()) {
    const value = values[name]
    const wouldReadAsEmpty = remainder === before && value !== '' && requirement?.test('')
    const isNeeded =
      value != null && (style.keepDefaults || wouldReadAsEmpty || !isSame(value, defaults[name]))
    if (remainder === undefined || isNeeded) break
    placeholders.pop()
    tail = remainder
  }
  return { placeholders, tail }
}

function fill(route: CompiledRoute, pattern: Pattern, values: RouteParams): string {
  const nested = pattern.placeholders.find(({ name }) => isNested(values[name]))
  if (nested) refuse(route, `"${nested.name}" must be a text or a number.`)
  const parts = pattern.placeholders.map(({ name, before }) => before + String(values[name]))
  const text = parts.join('') + pattern.tail
  let end = 0
  for (const placeholder of pattern.placeholders) {
    const { name, before, requirement, stops } = placeholder
    const value = String(values[name])
    end += before.length + value.length
    const isValid = requirement
      ? meetsRequirement(placeholder, text, end - value.length, end)
      : value && ![...stops].some((stop) => value.includes(stop))
    if (!isValid || (pattern === route.hostPattern && !HOST_VALUE.test(value))) {
      const expected = isValid ? HOST_VALUE : (own(route.requirements, name) ?? `[^${stops}]+`)
      refuse(route, `"${name}" must match ${expected}, but is "${value}".`)
    }
  }
  return text
}

/** Refuses a path that would be read as other values, as `/{a}{b}` reads `x` and `yz`. */
function checkReadsBack(route: CompiledRoute, path: string, written: Pattern, values: RouteParams): void {
  const read: RouteParams = {}
  matchPattern(route.pathPattern, path, read)
  const index = written.placeholders.findIndex(({ name }) => !isSame(read[name], values[name]))
  // Where a requirement lets a value run over the separator after it, Symfony writes the URL all the same.
  if (index < 0 || ENDS_IN_SEPARATOR.test(route.pathPattern.placeholders[index + 1]?.before[0] ?? '')) return
  refuse(
    route,
    `"${path}" would not give "${written.placeholders[index]!.name}" back. Put a separator after it.`,
  )
}

function queryAndFragment(
  { defaults, locale }: CompiledRoute,
  params: RouteParams,
  values: RouteParams,
): string {
  const query = Object.entries(params)
    .filter(([name, value]) => !Object.hasOwn(values, name) && !isSame(value, own(defaults, name)))
    .filter(([name]) => name !== '_fragment' && name !== '_route' && !(locale && name === '_locale'))
    .flatMap(([name, value]) => queryPairs(name, value))
    .join('&')
  const fragment = encodeQueryPart(params._fragment ?? defaults._fragment ?? '')
  return (query && `?${query}`) + (fragment && `#${fragment}`)
}

function originOf(route: CompiledRoute, host: string, context: RequestContext, style: UrlStyle): string {
  if (!allowsScheme(route, context.scheme)) return `${route.schemes[0]}://${host}`
  const authority = `//${host}${context.port ? `:${context.port}` : ''}`
  if (style.absolute) return `${context.scheme}:${authority}`
  return host === context.host ? '' : authority
}

/** Writes the URL of a route. */
export function generateUrl(
  route: CompiledRoute,
  params: RouteParams,
  context: RequestContext,
  style: UrlStyle,
  defaultLocale?: string,
): GeneratedUrl {
  const { hostPattern } = route
  const values = gatherValues(route, params, context, defaultLocale)
  const written = shorten(route, values, style)
  const missing = [...(hostPattern?.placeholders ?? []), ...written.placeholders]
    .map(({ name }) => name)
    .filter((name) => values[name] == null)
  if (missing.length) {
    throw new MissingMandatoryParametersError(
      `Route "${route.name}" needs a value for "${missing.join('", "')}".`,
    )
  }

  const host = hostPattern ? fill(route, hostPattern, values).toLowerCase() : context.host
  let path = fill(route, written, values)
  checkReadsBack(route, path, written, values)
  try {
    path = encodePath(path) + queryAndFragment(route, params, values)
  } catch (error) {
    refuse(route, `no URL can hold its parameters. ${error}`)
  }
  const origin = originOf(route, host, context, style)
  if (origin.length + path.length > MAX_URL_LENGTH) refuse(route, 'the URL would be over 64 kB.')
  return { origin, path }
}
