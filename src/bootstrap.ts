import { BaseBootstrap, ENVIRONMENT_FILE } from '@loadway/kernel'
import type { LoaderOptions } from '@loadway/loader'
import { extensions } from '@loadway/plugins'
// oxlint-disable-next-line import/no-cycle -- the Loader offers the entry that exports this class as a built-in.
import { Loader } from './full-loader.ts'
import { loadVue } from './vue-runtime.ts'

/** Starts the application whose environment.js is in the folder `root`. */
export class Bootstrap extends BaseBootstrap<Loader> {
  constructor(root = './', options?: LoaderOptions) {
    super(new Loader(root, options), extensions, async (environment) => void (await loadVue(environment)))
  }

  /** @internal */
  protected override open(root: Element, show: () => Promise<void>): Promise<void> {
    const { loader } = this
    // All else waits for these, so they start first. The steps that need them report a failure.
    loader.prefetch(ENVIRONMENT_FILE)
    loadVue().catch(() => {})
    void loader.isCold().then((cold) => cold && loader.vueHandler.preload())
    const shown = show()
    loader.headStart(`${location.pathname}${location.hash} #${root.id}`, shown)
    return shown
  }
}
