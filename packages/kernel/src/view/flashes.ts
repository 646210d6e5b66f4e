import { shallowRef } from 'vue'

/** A message for the user that lasts for one page. */
export interface Flash {
  /** A word of the app's own, such as `success` or `error`. */
  type: string
  message: string
}

/** The flash messages of the page that shows, and those that wait for the next. */
export class Flashes {
  readonly #shown = shallowRef<Flash[]>([])
  readonly #waiting: Flash[] = []
  #staysOnce = false

  /** Those of the page that shows, in the order in which they were added. Reactive. */
  get(type?: string): Flash[] {
    return this.#shown.value.filter((flash) => type === undefined || flash.type === type)
  }

  /** Adds messages for the next page. If that is only this page with another query, and has none, those that show stay. */
  add(flashes: Flash[], isSamePage = false): void {
    this.#waiting.push(...flashes)
    this.#staysOnce = isSamePage
  }

  /** For a new page: the waiting messages take the place of those that show. */
  turnPage(): void {
    if (this.#waiting.length > 0) this.reveal()
    else if (this.#shown.value.length > 0 && !this.#staysOnce) this.#shown.value = []
  }

  /** For a page that stays: shows the waiting messages, if there are any. */
  reveal(): void {
    if (this.#waiting.length > 0) this.#shown.value = this.#waiting.splice(0)
  }
}
