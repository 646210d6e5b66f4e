import { BaseLoader } from './base-loader.ts'
import { classHandler } from './class-handler.ts'
import { SCRIPT_EXTENSIONS } from './handler-registry.ts'
import { hash } from './hash.ts'
import { type LoaderOptions, NetworkSource } from './network-source.ts'
import { addedPackages } from './packages/added-packages.ts'
import type { LoaderSettings } from './source.ts'

/** Fetches and runs classes and JSON, with no build step. */
export class Loader extends BaseLoader {
  readonly #source: NetworkSource
  /** In Node they come from node_modules. */
  readonly #findsPackages: boolean

  constructor(basePath?: string, options?: LoaderOptions) {
    const source = new NetworkSource(basePath, options)
    super(basePath, source)
    this.#source = source
    this.#findsPackages = !options?.findPackage
    for (const extension of SCRIPT_EXTENSIONS) this.addDefaultHandler(extension, classHandler)
  }

  /** @internal */
  override configure(settings: LoaderSettings): Promise<void> {
    const { npmPackages } = settings
    if (this.#findsPackages && Array.isArray(npmPackages))
      this.#source.findAdded = addedPackages(this, npmPackages)
    return super.configure(settings)
  }

  /**
   * Requests at once the files that the start of this name needed on the last visit. It ends when `done` settles.
   * @internal
   */
  headStart(name: string, done: Promise<unknown>): void {
    // A name holds the page's address, which is not for storage: it may carry a token.
    void this.#source.headStart.during(hash(name), done)
  }

  /**
   * Whether this browser has compiled none of the app's files yet.
   * @internal
   */
  isCold(): Promise<boolean> {
    return this.#source.isCold()
  }
}
