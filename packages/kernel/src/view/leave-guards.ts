import type { ComponentInternalInstance } from 'vue'
import type { Guard } from '../navigation/guards.ts'
import type { PageView } from './page.ts'
import { hostOf } from './view-host.ts'

/** The guards that components have set against being left. */
export class LeaveGuards {
  readonly #owners = new Map<Guard, ComponentInternalInstance | null>()

  get size(): number {
    return this.#owners.size
  }

  /** Gives the function that removes the guard. */
  add(guard: Guard, owner: ComponentInternalInstance | null): () => void {
    // Wrapped, so that two components may share one function.
    const own: Guard = (to, from) => guard(to, from)
    this.#owners.set(own, owner)
    return () => this.#owners.delete(own)
  }

  /** Those to ask when only the first `staying` of the views that show stay. The layout's are asked when any view goes. */
  leaving(shown: PageView[], staying: number): Guard[] {
    if (staying > 0 && staying === shown.length) return []
    const going = shown.slice(staying).map(({ key }) => key)
    return [...this.#owners.keys()].filter((guard) => {
      const view = hostOf(this.#owners.get(guard))?.view.value
      return !view || going.includes(view.key)
    })
  }
}
