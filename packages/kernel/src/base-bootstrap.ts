import type { BaseLoader } from '@loadway/loader'
import type { Application } from './application.ts'
import type { Extension } from './extension.ts'
import { KernelError } from './kernel-error.ts'
import { ROOT_ATTRIBUTE } from './navigation/links.ts'
import { type ApplicationParts, RunningApplication } from './running-application.ts'

/** The second argument of `boot`. */
export interface BootOptions {
  /** `memory` keeps the app off the URL and the browser's history. It overrides `data-history` on the root element. */
  history?: 'hash' | 'memory'
  /** The first page, such as `/blog?page=2`. It overrides the address and `data-route`. */
  url?: string
}

function ownsUrl(root: Element, { history }: BootOptions): boolean {
  const mode = history ?? root.getAttribute('data-history')
  if (mode === 'hash' || mode === 'memory') return mode === 'hash'
  if (mode) throw new KernelError('MISUSE', `The history of an app is "hash" or "memory", not "${mode}".`)
  // Entry points would otherwise all follow the one address, and show the same page.
  return !(root.hasAttribute('data-route') && document.querySelector(`[${ROOT_ATTRIBUTE}=hash]`))
}

/** Starts an application on a loader that it is given. */
export class BaseBootstrap<Loader extends BaseLoader = BaseLoader> {
  /** It exists before `boot`, so that handlers can be registered on it. */
  readonly loader: Loader
  readonly #parts: ApplicationParts

  /** @internal */
  constructor(loader: Loader, extensions: Extension[] = [], prepare?: ApplicationParts['prepare']) {
    this.loader = loader
    this.#parts = { loader, extensions, prepare }
  }

  /** Resolves to the app once its first page, or its error page, shows; to `undefined` if there is no such element. */
  async boot(selector: string | Element, options: BootOptions = {}): Promise<Application | undefined> {
    const root = typeof selector === 'string' ? document.querySelector(selector) : selector
    if (!root) return undefined
    if (root.hasAttribute(ROOT_ATTRIBUTE)) {
      throw new KernelError('MISUSE', 'This element has an app already. Call its destroy() first.')
    }
    const app = new RunningApplication(root, ownsUrl(root, options), this.#parts)
    const { navigator } = app
    await (options.url
      ? navigator.visit({ url: options.url.replace(/^#/, ''), mode: 'replace' })
      : navigator.revisit('follow'))
    return app
  }
}
