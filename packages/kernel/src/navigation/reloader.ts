import type { BaseLoader } from '@loadway/loader'
import type { History } from '../history/history.ts'
import type { Visit } from './visit.ts'

/** What a reloader needs to know. */
export interface ReloaderDelegate {
  /** The visit under way. */
  visit(): Visit | undefined
  /** Whether the page that shows has asked to hear of it before it is left. */
  isGuarded(): boolean
}

/** Loads the page afresh when the loader says that the tab's files are outdated, but never under a form. */
export class Reloader {
  /** The actions of forms that are still running. One that a link has overtaken may be in the midst of saving. */
  readonly #sending = new Set<Promise<unknown>>()
  #hasDeclined = false
  readonly #loader: BaseLoader

  constructor(loader: BaseLoader, history: History, delegate: ReloaderDelegate, lifetime: AbortSignal) {
    this.#loader = loader
    loader.onOutdated = () => {
      const visit = delegate.visit()
      // A visit has been past the page's guards, but a file that a view loads by itself has not.
      const mustStay = visit ? visit.submission : delegate.isGuarded()
      this.#hasDeclined = Boolean(mustStay || this.#sending.size > 0 || lifetime.aborted)
      if (this.#hasDeclined) return false
      // The address changes only as a page goes in, which this one never will.
      if (visit) history.commit(visit.url, visit.mode === 'push' && visit.url !== history.url)
      location.reload()
      return true
    }
  }

  /** Puts off any reload until the action of a form has ended. */
  async holdDuring<T>(action: Promise<T>): Promise<T> {
    this.#sending.add(action)
    try {
      return await action
    } finally {
      this.#sending.delete(action)
    }
  }

  /** Reloads if that cures the failure of a visit. When this resolves, the failure is to be shown. */
  async recover(error: unknown, signal: AbortSignal): Promise<void> {
    this.#hasDeclined = false
    await this.#loader.recover(error)
    if (!this.#hasDeclined || this.#sending.size === 0) return
    await Promise.allSettled(this.#sending)
    if (!signal.aborted) await this.#loader.recover(error)
  }
}
