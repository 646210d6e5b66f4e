import { type ComponentInternalInstance, isReactive, watch, type WatchOptions } from 'vue'
import { runsAsVue2 } from './mode.ts'

type Watch = (
  getter: () => unknown,
  callback: (...args: unknown[]) => void,
  options?: WatchOptions,
) => unknown

/** A new one for each reading, so that Vue takes the same object for a change. */
class Reading {
  readonly value: unknown

  constructor(value: unknown) {
    this.value = value
  }
}

const valueOf = (reading: unknown): unknown => (reading instanceof Reading ? reading.value : reading)

/** Depends on which items or keys a value has, and not on what is in them. */
function trackShape(value: unknown): void {
  if (!isReactive(value)) return
  if (Array.isArray(value)) for (const item of value) trackShape(item)
  else Object.keys(value as object)
}

const watchAsVue2: Watch = (getter, callback, options) =>
  watch(
    () => {
      const value = getter()
      if (typeof value !== 'object' || !value) return value
      trackShape(value)
      return new Reading(value)
    },
    (value, old, onCleanup) => callback(valueOf(value), valueOf(old), onCleanup),
    options,
  )

/** The `watch` for an instance's own watchers. Vue 2's also hear `push`, `splice`, `$set` and `$delete`. */
export function watchFor(instance: ComponentInternalInstance | null): Watch {
  return runsAsVue2(instance) ? watchAsVue2 : watch
}
