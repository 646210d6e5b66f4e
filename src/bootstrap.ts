import { type Application, BaseBootstrap, type BootOptions, ENVIRONMENT_FILE } from '@loadway/kernel'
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

  /** Resolves to the app once its first page, or its error page, shows; to `undefined` if there is no such element. */
  override async boot(selector: string | Element, options?: BootOptions): Promise<Application | undefined> {
    const { loader } = this
    if (typeof selector === 'string' && !document.querySelector(selector)) return undefined
    // All else waits for these, so they start first. The steps that need them report a failure.
    loader.prefetch(ENVIRONMENT_FILE)
    loadVue().catch(() => {})
    void loader.isCold().then((cold) => cold && loader.vueHandler.preload())
    const booting = super.boot(selector, options)
    loader.headStart(`${location.pathname}${location.hash} ${selector}`, booting)
    return booting
  }
}
