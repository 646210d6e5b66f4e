import { InvalidRouteError } from './errors.ts'
import { checkKeys, OPTION_KEYS, Route } from './route.ts'
import type { Localized, Requirements, RouteOptions, RouteParams } from './types.ts'

/** A route in Symfony's keys. */
export interface RouteConfig extends RouteOptions {
  path: Localized
  controller?: string
  defaults?: RouteParams
  requirements?: Requirements
  metadata?: RouteParams
  /** Symfony's place for free-form values; they join the metadata. */
  options?: RouteParams
  locale?: string
  format?: string
  stateless?: boolean
  /** Has no effect: patterns are always Unicode. */
  utf8?: boolean
}

/** Another name for a route. */
export interface AliasConfig {
  alias: string
  /** Generating a URL by this name then prints a warning. */
  deprecated?: { package?: string; version?: string; message?: string }
}

/** The keys that stand for a default of the same name with an underscore. */
const SHORTHANDS = ['controller', 'locale', 'format', 'stateless'] as const

/** The keys that a route and an import have in common. */
export function sharedKeys(): string[] {
  return ['defaults', 'requirements', 'metadata', 'options', 'utf8', ...SHORTHANDS, ...OPTION_KEYS]
}

/** `defaults`, with those that have a key of their own. */
export function defaultsOf(name: string, config: Omit<RouteConfig, 'path'>): RouteParams {
  const defaults = { ...config.defaults }
  for (const key of SHORTHANDS) {
    if (config[key] == null) continue
    if (`_${key}` in defaults) throw new InvalidRouteError(name, `give "${key}" or "_${key}", not both.`)
    defaults[`_${key}`] = config[key]
  }
  return defaults
}

/** The route that a configuration describes. */
export function routeFromConfig(name: string, config: RouteConfig): Route {
  checkKeys(name, config, ['path', ...sharedKeys()])
  const { path, requirements, options, metadata, host, schemes, methods, condition, priority } = config
  const meta = { ...options, ...metadata }
  const asked = { host, schemes, methods, condition, priority }
  return new Route(name, path, defaultsOf(name, config), requirements, meta, asked)
}
