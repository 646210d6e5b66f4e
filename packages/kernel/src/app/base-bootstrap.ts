import type { BaseLoader } from '@loadway/loader'
import { announceBoot, appOn, isUrlTaken } from './root-element.ts'
import type { Application } from './application.ts'
import type { Extension } from './extension.ts'
import { chooseHistory } from '../history/choose-history.ts'
import { KernelError } from '../errors/kernel-error.ts'
import { ENVIRONMENT_FILE } from '../config/load-environment.ts'
import { type ApplicationParts, RunningApplication } from './running-application.ts'

/** The second argument of `boot`. */
export interface BootOptions {
  /**
   * Where the app's URL is: after the `#`, in the path, or in `memory`, off the address and the browser's history.
   * It overrides `data-history` on the root element.
   */
  history?: 'hash' | 'path' | 'memory'
  /** The path that path URLs start with, such as `/admin/`. It overrides `data-base`. */
  base?: string
  /** The first page, such as `/blog?page=2`. It overrides the address and `data-route`. */
  url?: string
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

  /**
   * Resolves to the app once its first page, or its error page, shows; to `undefined` if there is no such element.
   * The same call on an element whose app still runs resolves to that app.
   */
  async boot(selector: string | Element, options: BootOptions = {}): Promise<Application | undefined> {
    const root = typeof selector === 'string' ? document.querySelector(selector) : selector
    if (!root) return undefined
    announceBoot(root, this.loader)
    const folder = this.loader.url(ENVIRONMENT_FILE).replace(/[^/]*$/, '')
    const call = JSON.stringify([folder, options.history, options.base, options.url])
    const running = appOn<RunningApplication>(root)
    if (running) {
      if (running.bootCall !== call) {
        throw new KernelError('MISUSE', 'This element has another app already. Call its destroy() first.')
      }
      await running.settled()
      return running
    }

    const history = chooseHistory({ root, options, folder, isUrlTaken: isUrlTaken() })
    let app: RunningApplication | undefined
    await this.open(root, () => {
      app = new RunningApplication(root, history, this.#parts, call)
      return app.navigator.open(options.url)
    })
    return app
  }

  /**
   * Shows the first page of a new app. A subclass starts its downloads here.
   * @internal
   */
  protected open(_root: Element, show: () => Promise<void>): Promise<void> {
    return show()
  }
}
