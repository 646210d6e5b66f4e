import { join } from 'node:path'
import { normalizePath } from 'vite'
import { packageRoot } from '../package-root.ts'

/** The folder of the code that dev and builds put in a page. */
export function runtimeFolder(): string {
  return normalizePath(join(packageRoot(), 'dist/bundled'))
}

/** One of its entries. */
export function runtimeFile(
  name: 'loadway' | 'routing' | 'chunk-source' | 'dev-delivery' | 'first-page' | 'vue-compat',
): string {
  return `${runtimeFolder()}/${name}.js`
}
