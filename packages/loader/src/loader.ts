import { BaseLoader } from './base-loader.ts'
import { classHandler } from './handlers/class-handler.ts'
import { SCRIPT_EXTENSIONS } from './handlers/handler-registry.ts'
import { hash } from './hash.ts'
import { type LoaderOptions, NetworkSource } from './network/network-source.ts'
import { wasReloaded } from './network/recovery.ts'
import { addedPackages } from './packages/added-packages.ts'
import type { LoaderSettings } from './network/source.ts'

/** Fetches and runs classes and JSON, with no build step. */
export class Loader extends BaseLoader {
  readonly #source: NetworkSource
  /** In a test in Node, packages come from node_modules, and there are no deploys. */
  readonly #isInBrowser: boolean

  constructor(basePath?: string, options?: LoaderOptions) {
    const source = new NetworkSource(basePath, options)
    super(basePath, source)
    this.#source = source
    this.#isInBrowser = !options?.findPackage
    for (const extension of SCRIPT_EXTENSIONS) this.addDefaultHandler(extension, classHandler)
  }

  override configure(settings: LoaderSettings): Promise<void> {
    this.#source.setMarkers([...this.graphOf('environment.js')].map(({ filename }) => filename))
    const { npmPackages } = settings
    if (this.#isInBrowser && Array.isArray(npmPackages))
      this.#source.findAdded = addedPackages(this, npmPackages, settings.pathAliases)
    return super.configure(settings)
  }

  /**
   * Requests at once the files that the start of this name needed on the last visit. It ends when `done` settles,
   * and from then on every download is checked to be of the same release.
   * @internal
   */
  headStart(name: string, done: Promise<unknown>): void {
    // A name holds the page's address, which is not for storage: it may carry a token.
    void this.#source.headStart.during(hash(name), done)
    if (!this.#isInBrowser) return
    this.#source.watchAfter(done).catch(async (fault: unknown) => {
      // A deploy came in the midst of the start. If that happens twice, the next download reports it.
      if (!wasReloaded()) await this.recover(fault)
    })
  }

  /**
   * Whether this browser has compiled none of the app's files yet.
   * @internal
   */
  isCold(): Promise<boolean> {
    return this.#source.isCold()
  }
}
