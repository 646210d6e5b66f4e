import { BaseBootstrap } from '@loadway/kernel'
import type { LoaderOptions } from '@loadway/loader'
import { extensions } from '@loadway/plugins'
// oxlint-disable-next-line import/no-cycle -- the Loader offers the entry that exports this class as a built-in.
import { Loader } from './full-loader.ts'
import { loadVue } from './vue-runtime.ts'

/** Starts the application whose environment.js is in the folder `root`. */
export class Bootstrap extends BaseBootstrap<Loader> {
  constructor(root = './', options?: LoaderOptions) {
    super(new Loader(root, options), extensions, async ({ debug }) => void (await loadVue(Boolean(debug))))
  }
}
