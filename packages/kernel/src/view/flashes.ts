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

  /** Those of the page that shows, in the order in which they were added. Reactive. */
  get(type?: string): Flash[] {
    return this.#shown.value.filter((flash) => type === undefined || flash.type === type)
  }

  add(type: string, message: string): void {
    this.#waiting.push({ type, message })
  }

  /** For a new page: the waiting messages take the place of those that show. */
  turnPage(): void {
    if (this.#waiting.length + this.#shown.value.length > 0) this.#shown.value = this.#waiting.splice(0)
  }

  /** For a page that stays: shows the waiting messages, if there are any. */
  reveal(): void {
    if (this.#waiting.length > 0) this.turnPage()
  }
}
