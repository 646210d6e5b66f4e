import type { Extension } from '@loadway/kernel'
import type { LoaderOptions, Source } from '@loadway/loader'

/** The source of one loader, in dev or in a build. */
export interface DeliveredSource extends Source {
  /** Hears of each load that fails, before its caller does. */
  report?(error: unknown): void
}

/** How compiled files reach the page: from the dev server, or from the chunks of a build. */
export interface Delivery {
  /** The URL of the project's folder, ending in `/`. */
  root: string
  /** The folders in it that hold an environment.js, each ending in `/` unless it is the root; the longest first. */
  apps: string[]
  /** The extensions that arrive compiled, besides those of scripts, components and CSS. */
  compiled: string[]
  open(basePath: string, options: LoaderOptions): DeliveredSource
  /** Runs in each app that a source of this delivery feeds. */
  extend(source: DeliveredSource): Extension
}
