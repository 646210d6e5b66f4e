import { defaultsOf, type RouteConfig } from '@loadway/routing/route-config'
import type { Scope } from '@loadway/routing/scope'

/** An entry that brings in another file. */
export interface ImportConfig extends Omit<RouteConfig, 'path'> {
  resource: string
  type?: string
  prefix?: Scope['prefix']
  name_prefix?: string
  trailing_slash_on_root?: boolean
}

/** What an import sets for the routes that it brings in. */
export function importScope(name: string, config: ImportConfig): Scope {
  const { prefix, requirements, host, schemes, methods, condition, priority } = config
  return {
    // A key that is there at all would hide the setting of an inner import.
    ...Object.fromEntries(
      Object.entries({ prefix, host, schemes, methods, condition, priority }).filter(
        ([, value]) => value != null,
      ),
    ),
    namePrefix: config.name_prefix,
    bareRoot: config.trailing_slash_on_root === false,
    defaults: defaultsOf(name, config),
    requirements,
    metadata: { ...config.options, ...config.metadata },
  }
}
