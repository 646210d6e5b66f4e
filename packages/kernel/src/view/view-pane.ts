import {
  type Component,
  type ComponentInternalInstance,
  computed,
  getCurrentInstance,
  h,
  nextTick,
  onErrorCaptured,
  onMounted,
  onScopeDispose,
  type SetupContext,
  shallowRef,
  Suspense,
  type VNode,
} from 'vue'
import { fail, KernelError } from '../errors/kernel-error.ts'
import type { RunningApplication } from '../app/running-application.ts'
import { type PageView, viewsOf } from './page.ts'
import { PaneSlot } from './pane-slot.ts'
import { injectApp } from './use-app.ts'
import { hostOf, hostProps, type ViewHost } from './view-host.ts'

// The flag that `<keep-alive>` sets on a node whose component it will keep.
const SHOULD_KEEP_ALIVE = 256

/** Counts a pane as one of an outer view's, for as long as it lives. */
function joinOuterView({ router }: RunningApplication, outer: ViewHost): void {
  if (!router.table.routes.some(({ metadata }) => metadata.within)) {
    throw new KernelError(
      'MISUSE',
      'A page holds a <view-pane>, but no route is "within" another. Only a layout may have one.',
    )
  }
  outer.panes.value++
  onScopeDispose(() => outer.panes.value--)
}

/** `<view-pane>`: where a layout shows the page, and where a view shows the route that is within it. */
export const ViewPane: Component = {
  name: 'ViewPane',
  setup(_props: unknown, { slots }: SetupContext) {
    const app = injectApp()
    const { stage } = app
    const pane = getCurrentInstance()!
    const outer = hostOf(pane)
    if (outer) joinOuterView(app, outer)
    const current = computed(() => (outer ? outer.view.value.inner : stage.page.value.view))
    const arrive = (views: PageView[]): void => stage.viewsArrived(views, pane.subTree.el as HTMLElement)
    const slot = new PaneSlot(slots, () => arrive(viewsOf(current.value)))
    /** `<keep-alive>` finds a component again by the key that it first had. */
    const keptAlive = new WeakMap<Component, number>()
    const lack = shallowRef<{ view: PageView; host: ViewHost; notice: PageView }>()

    async function checkForPane(view: PageView, instance: ComponentInternalInstance): Promise<void> {
      // A library's dialog renders its content only once it is mounted.
      await nextTick()
      const host = hostOf(instance)!
      const isLacking = (): boolean => view === current.value && !host.panes.value && stage.awaits(view.inner)
      if (!isLacking()) return
      const [outerName, innerName] = viewsOf(view).map(({ match }) => match?.route?.name)
      const error: unknown = await fail('MISSING_PANE', outerName, innerName).catch((thrown) => thrown)
      if (!isLacking()) return
      lack.value = { view, host, notice: stage.errorView(error) }
      arrive(viewsOf(view.inner))
    }

    // Made once for each view: that they differ is what makes a kept component hear of a new one.
    const hooks = computed(() => {
      const view = current.value!
      return hostProps(view, (vnode) => {
        const isFirst = !keptAlive.has(view.component)
        if (isFirst && vnode.shapeFlag & SHOULD_KEEP_ALIVE) keptAlive.set(view.component, view.key)
        arrive([view])
        if (view.inner) void checkForPane(view, vnode.component!)
      })
    })

    onErrorCaptured((error, instance, info) => {
      // A failure is never laid on the view that came after it.
      const view = hostOf(instance?.$, pane)?.view.value ?? current.value
      const isFatal = view && stage.viewFailed(view, error, instance, info)
      if (!isFatal) return undefined
      nextTick(() => keptAlive.delete(view.component))
      return false
    })

    // Vue drops the updates of a Suspense while one around it waits.
    const first = current.value
    onMounted(() => current.value === first || pane.update())

    let slotKey: number | undefined
    let hasResolved = false
    const onResolve = (): void => void (hasResolved = true)

    function renderView(): VNode | undefined {
      const view = current.value
      const key = view && (keptAlive.get(view.component) ?? view.key)
      const vnode = view && h(view.component, { ...view.props, ...hooks.value, key })
      // A first view that never gets ready must not hold up the slot for the next.
      if (!hasResolved) slotKey = key
      return slot.isUsed ? slot.render(vnode, app.route, slotKey) : vnode
    }

    // The outer view stays beside the error, since its pane may yet turn up.
    function renderLack(): VNode | undefined {
      const { view, host, notice } = lack.value ?? {}
      if (!notice || view !== current.value || host!.panes.value > 0) return undefined
      return h(Suspense, { key: notice.key }, { default: () => h(notice.component, notice.props) })
    }

    // Suspense keeps the old view in place while one with an async `setup` gets ready.
    return () =>
      h('div', { class: 'view-pane' }, [
        h(Suspense, { key: 'view', suspensible: Boolean(outer), onResolve }, { default: renderView }),
        ...[renderLack() ?? []].flat(),
      ])
  },
}
