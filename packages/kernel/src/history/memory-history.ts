import { hashAddresses } from './hash-addresses.ts'
import type { History } from './history.ts'

/** The history of an app that keeps off the address bar. It has one entry. */
export class MemoryHistory implements History {
  readonly kind = 'memory'
  readonly addresses = hashAddresses
  readonly isNew = true
  url = ''

  commit(url: string): void {
    this.url = url
  }

  async restore(): Promise<void> {}
}
