import type { LoaderOptions } from '@loadway/loader'
import { Loader as ClassLoader } from '@loadway/loader/loader'
import { cssHandler, VueHandler } from '@loadway/sfc'
import { equip } from './equip.ts'
// oxlint-disable-next-line import/no-cycle -- `use('loadway')` gives the entry that exports this class.
import * as loadway from './index.ts'
import { loadVue } from './vue-runtime.ts'

/** Fetches and runs classes, JSON, style sheets and `.vue` files, with no build step. */
export class Loader extends ClassLoader {
  /** @internal */
  readonly vueHandler = new VueHandler()

  constructor(basePath?: string, options?: LoaderOptions) {
    super(basePath, options)
    this.addDefaultHandler('.vue', this.vueHandler)
    this.addDefaultHandler('.css', cssHandler)
    equip(this)
    this.providePackage('vue', () => loadVue())
    this.providePackage('loadway', () => loadway)
  }
}
