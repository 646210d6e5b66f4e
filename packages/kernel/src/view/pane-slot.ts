import { Fragment, h, nextTick, onMounted, onUpdated, shallowRef, type Slots, toRaw, type VNode } from 'vue'
import type { CurrentRoute } from '../current-route.ts'

const readers = new WeakMap<object, () => unknown>()

// V8 keeps the first getter of each shape of object. One that was a closure would keep a whole page alive.
function sharedGetter(this: object): unknown {
  return readers.get(toRaw(this))!()
}

function withGetter<T extends object>(target: T, key: string, read: () => unknown): T {
  readers.set(target, read)
  return Object.defineProperty(target, key, { get: sharedGetter, enumerable: true })
}

/** The default slot of a `<view-pane>`, which places the view. Make it in the pane's `setup`. */
export class PaneSlot {
  readonly #slots: Slots
  /** Content that never asks for `Component` is only a placeholder, and must not keep the page from showing. */
  readonly #isPlaceholder = shallowRef(false)
  #wasAsked = false
  #holdsBack = false

  /** `onHeldBack` hears when the slot has rendered without its view, for which a navigation must then not wait. */
  constructor(slots: Slots, onHeldBack: () => void) {
    this.#slots = slots
    const check = (): void => {
      this.#isPlaceholder.value = Boolean(slots.default) && !this.#wasAsked
      nextTick(() => this.#holdsBack && this.isUsed && onHeldBack())
    }
    onMounted(check)
    onUpdated(check)
  }

  get isUsed(): boolean {
    return Boolean(this.#slots.default) && !this.#isPlaceholder.value
  }

  render(view: VNode | undefined, route: CurrentRoute, key: number | undefined): VNode {
    this.#holdsBack = Boolean(view)
    // `<component :is>` copies the node. No hook tells of that while a transition or an async `setup` delays the view.
    const type = view?.type
    const place = (): unknown => ((this.#holdsBack = false), type)
    if (view) withGetter(view, 'type', place)
    const ask = (): VNode | undefined => ((this.#wasAsked = true), view)
    return h(Fragment, { key }, this.#slots.default!(withGetter({ route }, 'Component', ask)))
  }
}
