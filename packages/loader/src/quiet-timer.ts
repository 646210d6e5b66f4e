/** Calls a function once nothing has happened for a while. It is far cheaper than setting a timer anew each time. */
export class QuietTimer {
  readonly #onQuiet: () => void
  #due = 0
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(onQuiet: () => void) {
    this.#onQuiet = onQuiet
  }

  /** Puts the call off until this many milliseconds from now. */
  touch(delay: number): void {
    this.#due = performance.now() + delay
    this.#timer ??= setTimeout(() => {
      const left = this.#due - performance.now()
      this.stop()
      if (left > 1) this.touch(left)
      else this.#onQuiet()
    }, delay)
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }
}
