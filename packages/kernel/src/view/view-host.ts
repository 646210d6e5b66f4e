import { type ComponentInternalInstance, type ShallowRef, shallowRef, type VNode, type VNodeProps } from 'vue'
import type { PageView } from './page.ts'

/** What is known of a component that shows as a view. */
export interface ViewHost {
  /** The last view that it showed. One that is on its way out, or kept alive, holds on to that. */
  view: ShallowRef<PageView>
  /** How many `<view-pane>`s it has. */
  panes: ShallowRef<number>
}

// No wrapper stands between a pane and its view, so `ref`, `$parent` and `<keep-alive include>` meet the view itself.
const hosts = new WeakMap<ComponentInternalInstance, ViewHost>()
// A prop of our own would become an attribute, so a view's node is known by one of its hooks.
const viewsByHook = new WeakMap<object, PageView>()

/** The props that make a node the host of a view. `onShown` hears each time that it has rendered the view. */
export function hostProps(view: PageView, onShown: (vnode: VNode) => void): VNodeProps {
  const update = (vnode: VNode): void => void (hostOf(vnode.component)!.view.value = view)
  viewsByHook.set(update, view)
  return {
    onVnodeBeforeMount: update,
    onVnodeBeforeUpdate: update,
    onVnodeMounted: onShown,
    onVnodeUpdated: onShown,
  }
}

/** The view that a component is, or is part of, looking no further out than `limit`. */
export function hostOf(
  instance: ComponentInternalInstance | null | undefined,
  limit?: ComponentInternalInstance,
): ViewHost | undefined {
  if (!instance || instance === limit) return undefined
  const hooks = hosts.has(instance) ? [] : [instance.vnode.props?.onVnodeBeforeMount ?? []].flat()
  const view = hooks.map((hook) => viewsByHook.get(hook)).find(Boolean)
  if (view) hosts.set(instance, { view: shallowRef(view), panes: shallowRef(0) })
  return hosts.get(instance) ?? hostOf(instance.parent, limit)
}
