import type { ComponentInternalInstance, VNode } from 'vue'

/** What scripts/build/vue-compat.js lays open of the migration build. */
export interface Internals {
  /** The getters of `$parent` and its like. */
  properties: Record<string, (instance: ComponentInternalInstance) => unknown>
  /** Unmounts a vnode, and leaves its elements where they are. */
  tearDown(vnode: VNode): void
}
