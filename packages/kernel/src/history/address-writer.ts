import { pageSwapperState } from './page-swappers.ts'

const RETRY_DELAY = 500

/** A change of the present entry, or a new entry. */
export interface Write {
  address: string
  push: boolean
  /** Goes into the entry's state, beside what others keep there. */
  mark: object
}

function tryWrite({ address, push, mark }: Write): boolean {
  const before: unknown = history.state
  // Turbo and htmx restore their page only at an entry that has their state, so a new entry inherits it.
  const state = { ...(typeof before === 'object' && before), ...pageSwapperState(), loadway: mark }
  try {
    // The address must have the user name and password of the document's URL, which `location` hides.
    const { username, password } = new URL(document.URL)
    const url = Object.assign(new URL(address), { username, password }).href
    history[push ? 'pushState' : 'replaceState'](state, '', url)
  } catch {
    return false
  }
  return history.state !== before
}

/**
 * Writes to the browser's history, which takes only so many changes in ten seconds: past that, Safari and Firefox
 * throw and Chromium does nothing. The latest change then waits, and is tried until it holds.
 */
export class AddressWriter {
  /** The change that the browser has yet to take. */
  waiting: Write | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  readonly #onWritten: (oldAddress: string) => void

  constructor(onWritten: (oldAddress: string) => void) {
    this.#onWritten = onWritten
  }

  write(change: Write): void {
    const merged = { ...change, push: change.push || Boolean(this.waiting?.push) }
    const oldAddress = location.href
    this.cancel()
    if (tryWrite(merged)) return this.#onWritten(oldAddress)
    this.waiting = merged
    this.#timer = setTimeout(() => this.write(merged), RETRY_DELAY)
  }

  cancel(): void {
    clearTimeout(this.#timer)
    this.waiting = undefined
  }
}
