import { posix } from 'node:path'
import type { Environment } from '@loadway/kernel'
import { resolveFilename } from '@loadway/loader/paths'
import { isBuiltInPlugin } from '@loadway/plugins/app-plugins/built-in-plugins'
import { COMPILED } from '../project/file-kinds.ts'
import type { Page } from '../project/page.ts'

/** A file that an app's settings name. */
export interface NamedFile {
  /** Its loader paths; the first that is there counts. */
  requests: string[]
  /** The text that names it. */
  written: string
  /** The app needs it before its first page. */
  atStart: boolean
}

/** The files that environment.js names, one way or another. */
export function filesNamedBy(environment: Environment): NamedFile[] {
  const { moduleNamespace, pluginNamespace, scriptExtension, handlers = {} } = environment
  const manifests = environment.registeredModules.map(({ name, manifest }) => {
    const names = manifest
      ? [manifest]
      : ['manifest.js', ...(scriptExtension === '.ts' ? ['manifest.ts'] : [])]
    return {
      requests: names.map((file) => `${moduleNamespace}/${name}/${file}`),
      written: name,
      atStart: true,
    }
  })
  const plugins = environment.plugins
    .filter((name) => typeof name === 'string' && !isBuiltInPlugin(name))
    .map((name) => ({ requests: [`${pluginNamespace}/${name}`], written: name, atStart: true }))
  const ownHandlers = Object.entries(handlers)
    .filter(([, path]) => path)
    .map(([extension, path]) => ({
      requests: [resolveFilename(path, '')],
      written: path,
      // One that overrides a built-in handler loads at once.
      atStart: !extension || COMPILED.test(extension) || /\.json$/i.test(extension),
    }))
  const errorViews = Object.values(environment.errorViews).map((path) => ({
    requests: [resolveFilename(path, '')],
    written: path,
    // The view of errors has to be there when the network is not.
    atStart: path === environment.errorViews.error,
  }))
  return [...manifests, ...plugins, ...ownHandlers, ...errorViews]
}

/** The layouts that a page names. */
export function layoutsNamedBy(page: Page, { layoutNamespace }: Environment): NamedFile[] {
  const names = page.tags.flatMap(({ attributes }) => attributes['data-layout'] || [])
  return names.map((name) => ({
    requests: [posix.join(layoutNamespace, `${name.replace(/\.vue$/i, '')}.vue`)],
    written: name,
    atStart: true,
  }))
}
