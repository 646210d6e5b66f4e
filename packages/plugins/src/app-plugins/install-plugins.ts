import type { Application, Environment, ExtensionHost } from '@loadway/kernel'
import { adaptDirective } from '../vue2/old-directives.ts'
import { compatMode } from '../vue2/vue2-extension.ts'
import { isBuiltInPlugin } from './built-in-plugins.ts'
import { pluginTarget } from './plugin-target.ts'

interface Plugin {
  install(app: object): unknown
}

function isPlugin(value: unknown): value is Plugin {
  return typeof (value as Partial<Plugin> | null | undefined)?.install === 'function'
}

function pathsOf({ plugins, pluginNamespace }: Environment): string[] {
  if (!Array.isArray(plugins) || plugins.some((name) => typeof name !== 'string')) {
    throw new TypeError(
      `plugins in environment.js must be a list of paths under ${pluginNamespace}/, such as ['Store'].`,
    )
  }
  const names = new Set(plugins.filter((name) => !isBuiltInPlugin(name)))
  return [...names].map((name) => `${pluginNamespace}/${name}`)
}

async function install(value: unknown, target: object): Promise<void> {
  const isClass = !isPlugin(value) && typeof value === 'function' && value.prototype
  const plugin: unknown = isClass ? new (value as new () => unknown)() : value
  if (!isPlugin(plugin))
    throw new TypeError('It must export a class, or an object, with a method install(app).')
  await plugin.install(target)
}

/** Requests the plugins' files, and runs none of them. */
export function prefetchPlugins(loader: Application['loader'], environment: Environment): void {
  for (const path of pathsOf(environment)) loader.prefetch(path)
}

/** Loads the app's plugins together, and installs them in the order of their list. */
export async function installPlugins({ app, environment }: ExtensionHost): Promise<void> {
  const paths = pathsOf(environment)
  const values = await app.loader.bulkLoad(paths)
  const target = pluginTarget(app)
  for (const [index, value] of values.entries()) {
    await install(value, target).catch((cause: unknown) => {
      const reason = cause instanceof Error ? cause.message : String(cause)
      throw new Error(`Cannot install the plugin ${paths[index]}: ${reason}`, { cause })
    })
  }
  if (!compatMode()) Object.values(app.vue._context.directives).forEach(adaptDirective)
}
