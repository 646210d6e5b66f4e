import { type DirectiveBinding, isVNode, type ObjectDirective, type VNode } from 'vue'

type OldHook = (element: Element, binding: DirectiveBinding, vnode: object, previous: VNode | null) => void

const HOOKS = {
  beforeMount: ['bind'],
  mounted: ['inserted'],
  // Vue 2's `update` already saw the new binding and the patched element, which Vue 3's `beforeUpdate` does not.
  updated: ['update', 'componentUpdated'],
  unmounted: ['unbind'],
} as const

/** Adds Vue 3's hooks to a directive that has Vue 2's. Says whether it changed anything. */
export function adaptDirective(directive: unknown): boolean {
  if (typeof directive !== 'object' || !directive || Object.keys(HOOKS).some((name) => name in directive)) {
    return false
  }
  const hooks = directive as Record<string, OldHook | undefined>
  const needed = Object.entries(HOOKS).filter(([, oldNames]) => oldNames.some((name) => hooks[name]))
  for (const [name, oldNames] of needed) {
    hooks[name] = (element, binding, vnode, previous) => {
      const oldVNode = { ...vnode, context: binding.instance, elm: element }
      for (const oldName of oldNames) hooks[oldName]?.(element, binding, oldVNode, previous)
    }
  }
  return needed.length > 0
}

/** Runs the mount hooks of directives that were adapted after their elements had mounted. */
export function catchUp(vnode: VNode, directives: ObjectDirective[]): void {
  const children = Array.isArray(vnode.children) ? vnode.children : []
  for (const child of [vnode.suspense?.activeBranch, vnode.component?.subTree, ...children]) {
    if (isVNode(child)) catchUp(child, directives)
  }
  // A directive on a component is handed down to its root element, and is met there.
  if (typeof vnode.type !== 'string' || !vnode.el) return
  for (const binding of vnode.dirs ?? []) {
    if (!directives.includes(binding.dir)) continue
    binding.dir.beforeMount?.(vnode.el, binding, vnode, null)
    binding.dir.mounted?.(vnode.el, binding, vnode, null)
  }
}
