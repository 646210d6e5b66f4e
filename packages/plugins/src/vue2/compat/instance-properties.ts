import { Comment, type ComponentInternalInstance, createVNode, reactive, toRaw, type VNode } from 'vue'
import { childrenOf, parentOf } from './family.ts'
import type { Internals } from './internals.ts'
import { listenersOf } from './listeners.ts'
import { runsAsVue2 } from './mode.ts'
import { observe, observeProperty } from './shared-data.ts'
import { slotArrays } from './slots.ts'

type Key = string | number

/** `Vue.set` and `$set`. Vue 2 has no proxies, so its code may pass the object that it once put into the data. */
export function set<Value>(target: object, key: Key, value: Value): Value {
  Reflect.set(reactive(target), key, observe(value))
  if (!Array.isArray(target)) observeProperty(toRaw(target), String(key))
  return value
}

/** `Vue.delete` and `$delete`. */
export function del(target: object, key: Key): void {
  const state = reactive(target)
  if (Array.isArray(state) && /^\d+$/.test(String(key))) state.splice(Number(key), 1)
  else Reflect.deleteProperty(state, key)
}

/** What Vue's types leave out of an instance. */
type Instance = ComponentInternalInstance & { scope: { active: boolean }; next: VNode | null }

/** `$destroy()`: the instance ends, and its element stays for the caller to remove. */
function destroy(instance: Instance, { tearDown }: Internals): void {
  if (instance.isUnmounted || !instance.scope.active) return
  const { el } = instance.vnode
  tearDown(instance.vnode)
  // Its parent still holds it, and will update and unmount it. The hooks of that must not run again.
  Object.assign(instance, {
    bum: null,
    um: null,
    subTree: Object.assign(createVNode(Comment), { el }),
    update: () => void (instance.vnode = Object.assign(instance.next ?? instance.vnode, { el })),
  })
}

/** Puts Vue 2's own behaviour in place of those properties of an instance that the migration build only approaches. */
export function mendInstanceProperties(internals: Internals): void {
  const { properties } = internals
  const { $parent, $slots } = properties
  Object.assign(properties, {
    $parent: (instance) => (runsAsVue2(instance) ? parentOf(instance)?.proxy : $parent!(instance)),
    $slots: (instance) => (runsAsVue2(instance) ? slotArrays(instance.slots) : $slots!(instance)),
    $children: childrenOf,
    $listeners: listenersOf,
    $set: () => set,
    $delete: () => del,
    $destroy: (instance) => () => destroy(instance as Instance, internals),
  } satisfies Internals['properties'])
}
