// What `loadway` is in dev and in a build: the twin of index.ts, for files that Vite has compiled.
import delivery from 'virtual:loadway/delivery'
import { BaseBootstrap } from '@loadway/kernel'
import type { LoaderOptions } from '@loadway/loader'
import { extensions } from '@loadway/plugins'
import { folderUrl } from '@loadway/tooling/client/addresses'
import { BundledLoader } from '@loadway/tooling/client/bundled-loader'
import { equip } from './equip.ts'

export * from './api.ts'

/** Runs the classes, JSON, style sheets and `.vue` files that Vite has compiled. */
export class Loader extends BundledLoader {
  constructor(basePath?: string, options?: LoaderOptions) {
    super(delivery, basePath, options)
    equip(this)
  }
}

/** Starts the application whose environment.js is in the folder `root`. */
export class Bootstrap extends BaseBootstrap<Loader> {
  constructor(root = './', options?: LoaderOptions) {
    // The files are where the chunks are. That is not where `root` points when a server renders the page.
    const app = delivery.apps.find((folder) => folderUrl(root).endsWith(`/${folder}`)) ?? delivery.apps[0]
    const loader = new Loader(delivery.root + encodeURI(app ?? ''), options)
    super(loader, [delivery.extend(loader.source), ...extensions])
  }
}
