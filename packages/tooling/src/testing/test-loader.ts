import { fileURLToPath } from 'node:url'
import { loadEnvironment } from '@loadway/kernel'
import type { Loader } from '../../../../src/index.ts'
import { replaceVue } from '../../../../src/vue-runtime.ts'
import { findAppRoot } from '../project/app-root.ts'
import { createDiskLoader } from '../analysis/disk-loader.ts'
import { withPageGlobals } from '../analysis/page-globals.ts'
import { RequestResolver } from '../analysis/request-resolver.ts'
import { addSassHandlers } from './sass-handler.ts'

/** Which app a test loads, and what it changes in it. */
export interface TestLoaderOptions {
  /** The folder that holds environment.js. By default, the nearest one around the working directory. */
  root?: string | URL
  /** Values that stand in for files, built-ins or packages, by the path or name that `use()` takes from the root. */
  replace?: Record<string, unknown>
  /** Does what the page does with `bootstrap.loader` before `boot()`, such as registering handlers. */
  setup?(loader: Loader): void | Promise<void>
}

/** Under happy-dom, Vitest turns `new URL(path, import.meta.url)` into the URL that its server would have for it. */
function pathOf(root: string): string {
  if (root.startsWith('file:')) return fileURLToPath(root)
  if (!root.startsWith('http:')) return root
  const { pathname } = new URL(root)
  return pathname.startsWith('/@fs/')
    ? fileURLToPath(`file://${pathname.slice(4)}`)
    : `.${decodeURIComponent(pathname)}`
}

/** A misspelt path would leave the real file in place, and the test would never say so. */
function assertReplaceable(root: string, name: string): void {
  const [asJavaScript, asTypeScript] = ['.js', '.ts'].map((scriptExtension) =>
    new RequestResolver(root, { scriptExtension }).resolve(name),
  )
  if (asJavaScript?.kind === 'missing' && asTypeScript?.kind === 'missing') {
    throw new Error(
      `Cannot replace "${name}". ${asJavaScript.reason} Paths in "replace" start at the app's root.`,
    )
  }
}

/**
 * A loader that has read nothing yet, and the folder that it reads.
 * @internal
 */
export async function prepareLoader({
  root: given,
  replace = {},
  setup,
}: TestLoaderOptions): Promise<{ root: string; loader: Loader }> {
  const root = findAppRoot(given && pathOf(String(given)), 'the "root" option')
  const loader = createDiskLoader(root)
  addSassHandlers(loader, root)
  for (const [name, value] of Object.entries(replace)) {
    assertReplaceable(root, name)
    loader.define(name, value)
  }
  await setup?.(loader)
  return { root, loader }
}

/** A new loader over the app's folder, with the handlers of environment.js. For classes and data it needs no DOM. */
export async function createTestLoader(options: TestLoaderOptions = {}): Promise<Loader> {
  const { loader } = await prepareLoader(options)
  const load = () => loadEnvironment(loader)
  await replaceVue(await ('document' in globalThis ? load() : withPageGlobals(load)))
  return loader
}
