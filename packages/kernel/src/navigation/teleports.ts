import type { VNode } from 'vue'

function precedes(first: unknown, second: unknown): boolean {
  return Boolean((first as Node).compareDocumentPosition(second as Node) & Node.DOCUMENT_POSITION_FOLLOWING)
}

function teleports(vnode: VNode | null | undefined, element: Element): boolean {
  if (!vnode) return false
  const { targetStart, targetAnchor, component, suspense, children } = vnode
  if (targetStart && targetAnchor && precedes(targetStart, element) && precedes(element, targetAnchor))
    return true
  const inner = [component?.subTree, suspense?.activeBranch, ...(Array.isArray(children) ? children : [])]
  return inner.some((child) => teleports(child as VNode, element))
}

/** Whether an element is in the app on `root`: inside it, or teleported out of it, as most dialogs are. */
export function isInApp(root: Element, element: Element): boolean {
  return root.contains(element) || teleports(Reflect.get(root, '_vnode'), element)
}
