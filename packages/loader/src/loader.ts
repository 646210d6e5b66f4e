import { BaseLoader } from './base-loader.ts'
import { classHandler } from './class-handler.ts'
import { SCRIPT_EXTENSIONS } from './handler-registry.ts'
import { type LoaderOptions, NetworkSource } from './network-source.ts'

/** Fetches and runs classes and JSON, with no build step. */
export class Loader extends BaseLoader {
  readonly #source: NetworkSource

  constructor(basePath?: string, options?: LoaderOptions) {
    const source = new NetworkSource(basePath, options)
    super(basePath, source)
    this.#source = source
    for (const extension of SCRIPT_EXTENSIONS) this.addDefaultHandler(extension, classHandler)
  }

  /**
   * Whether this browser has compiled none of the app's files yet.
   * @internal
   */
  isCold(): Promise<boolean> {
    return this.#source.isCold()
  }
}
