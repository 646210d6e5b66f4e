import { createRouter, type Environment, loadEnvironment, loadModules, type Module } from '@loadway/kernel'
import type { BaseLoader } from '@loadway/loader'
import type { Router } from '@loadway/routing'
import { createDiskLoader, type DiskLoaderOptions } from './disk-loader.ts'
import { withPageGlobals } from './page-globals.ts'

/** An app as the Kernel has it before its first page. */
export interface InspectedApp {
  root: string
  loader: BaseLoader
  environment: Environment
  modules: Module[]
  router: Router
}

/** Has every export, and each can be called or extended. A guard may import a store that only a CDN has. */
function inertPackage(): object {
  const inert: object = new Proxy(function () {}, {
    has: () => true,
    get: (target, key) =>
      key === 'then' || key in target || typeof key === 'symbol' ? Reflect.get(target, key) : inert,
    apply: () => inert,
  })
  return inert
}

/** A disk loader for which a view is only its name, since views need a page and routes do not need views. */
export function createInspectingLoader(root: string, options?: DiskLoaderOptions): BaseLoader {
  const loader = createDiskLoader(root, { ...options, standIn: inertPackage })
  loader.registerExtension('.vue', { handle: (filename: string) => ({ __file: filename }) })
  loader.registerExtension('.css', { handle: () => ({}) })
  return loader
}

/** Sends what the app logs to stderr, so that it cannot spoil a command's JSON. */
async function withLogsAside<T>(work: () => Promise<T>): Promise<T> {
  const { log, info, debug, error } = console
  Object.assign(console, { log: error, info: error, debug: error })
  try {
    return await withPageGlobals(work)
  } finally {
    Object.assign(console, { log, info, debug })
  }
}

/** Runs an app's environment.js and manifests in Node. */
export function inspectApp(root: string, options?: DiskLoaderOptions): Promise<InspectedApp> {
  return withLogsAside(async () => {
    const loader = createInspectingLoader(root, options)
    const environment = await loadEnvironment(loader)
    const modules = await loadModules(loader, environment)
    return { root, loader, environment, modules, router: await createRouter(modules, environment) }
  })
}
