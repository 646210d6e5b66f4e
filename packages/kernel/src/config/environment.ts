import type { LoaderSettings } from '@loadway/loader'

/** An item of `registeredModules`. */
export interface ModuleRegistration {
  /** The module's folder under `moduleNamespace`. */
  name: string
  /** Goes before the module's routes, unless its collection already has exactly this prefix. */
  pathPrefix?: string | Record<string, string>
  /** The manifest's file name, where it is not `manifest.js`. */
  manifest?: string
}

/** The value of environment.js, with its defaults filled in. An app may add keys of its own. */
export interface Environment extends LoaderSettings {
  name?: string
  version?: string
  apiPath?: string
  layoutNamespace: string
  moduleNamespace: string
  pluginNamespace: string
  registeredModules: ModuleRegistration[]
  /** Paths of plugin classes under `pluginNamespace`. */
  plugins: string[]
  /** Values by name, or the names of the flags that are on. */
  flags: Record<string, unknown> | string[]
  /** The values of `%name%` in routes. */
  parameters: Record<string, unknown>
  /** Paths of components that replace the built-in views. */
  errorViews: { notFound?: string; error?: string }
  defaultLocale?: string
  /** When a navigation leaves the view mounted. A route's metadata overrides it. */
  keepView?: false | 'query' | 'component'
  debug?: boolean
  [key: string]: unknown
}
