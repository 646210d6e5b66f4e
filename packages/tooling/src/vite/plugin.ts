import type { Plugin, UserConfig } from 'vite'
import { buildPlugins } from './build/build-plugin.ts'
import { eagerPlugin } from './build/eager-plugin.ts'
import { minifyPlugin } from './build/minify-plugin.ts'
import { devPlugin } from './dev/dev-plugin.ts'
import type { ProjectOptions } from './project/project.ts'
import { resolvePlugin } from './resolve-plugin.ts'
import { vuePlugin } from './vue-plugin.ts'
import { Workspace } from './workspace.ts'

/** The options of the Vite plugin. */
export interface LoadwayOptions {
  /** Files and folders that are no part of the app, relative to Vite's root. */
  exclude?: string[]
}

/** Vitest adds plugins of its own. The mode tells nothing: its may be any, and a build's may be "test". */
function isVitest({ plugins = [] }: UserConfig): boolean {
  const all = (plugins as unknown[]).flat(Infinity) as (Partial<Plugin> | undefined)[]
  return all.some((plugin) => /^vitest(?::|$)/.test(plugin?.name ?? ''))
}

/** @internal */
export function createPlugins(options: ProjectOptions): Plugin[] {
  const workspace = new Workspace(options)
  const plugins = [
    vuePlugin(workspace),
    resolvePlugin(workspace),
    devPlugin(workspace),
    ...buildPlugins(workspace),
    minifyPlugin(workspace),
    eagerPlugin(workspace),
  ]
  return plugins.map(({ apply: command, ...plugin }) => ({
    ...plugin,
    // Under Vitest, `loadway/testing` runs the app's files from disk.
    apply: (config, env) =>
      !isVitest(config) && !env.isPreview && !env.isSsrBuild && (!command || command === env.command),
    applyToEnvironment: ({ config }) => config.consumer === 'client',
  }))
}

/** Runs and builds the Loadway apps in a Vite project: every folder that holds an environment.js. */
export function loadway({ exclude = [] }: LoadwayOptions = {}): Plugin[] {
  return createPlugins({ exclude, standalone: false })
}
