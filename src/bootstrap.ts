import { type Application, BaseBootstrap, type BootOptions } from '@loadway/kernel'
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
    const booting = super.boot(selector, options)
    if (typeof selector !== 'string' || document.querySelector(selector)) {
      // Vue and the compiler download beside the app's files. The steps that need them report a failure.
      loadVue().catch(() => {})
      void this.loader.isCold().then((cold) => cold && this.loader.vueHandler.preload())
      this.loader.headStart(`${location.pathname}${location.hash} ${selector}`, booting)
    }
    return booting
  }
}
