import { BaseLoader, type LoaderOptions, precompiled, SCRIPT_EXTENSIONS } from '@loadway/loader'
import type { DeliveredSource, Delivery } from './delivery.ts'

/** A loader of files that Vite has compiled. */
export class BundledLoader extends BaseLoader {
  /** @internal */
  readonly source: DeliveredSource

  constructor(delivery: Delivery, basePath: string | undefined, options: LoaderOptions = {}) {
    const source = delivery.open(basePath ?? '', options)
    super(basePath, source)
    this.source = source
    for (const extension of [...SCRIPT_EXTENSIONS, '.vue', '.css', ...delivery.compiled]) {
      this.addDefaultHandler(extension, precompiled)
    }
  }

  override async bulkLoad<T extends unknown[] = unknown[]>(paths: readonly string[]): Promise<T> {
    try {
      return await super.bulkLoad<T>(paths)
    } catch (error) {
      this.source.report?.(error)
      throw error
    }
  }
}
