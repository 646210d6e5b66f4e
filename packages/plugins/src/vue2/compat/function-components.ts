import { type ComponentInternalInstance, setBlockTracking } from 'vue'
import { listenersOf } from './listeners.ts'

/**
 * Calls a function that a Vue 2 component uses as a component, to see whether it loads one. A functional component
 * of Vue 3 gives `false` or what it renders.
 */
export function callFactory(factory: Function, resolve: unknown, reject: unknown): unknown {
  if (['props', 'emits', 'displayName', 'inheritAttrs'].some((key) => key in factory)) return false
  // What it renders must not count as a part of the template that is being rendered.
  setBlockTracking(-1)
  try {
    return factory(resolve, reject)
  } catch {
    // It wanted props. If it is a factory after all, it throws again when it is rendered.
    return false
  } finally {
    setBlockTracking(1)
  }
}

/** `context.data` of a functional component, in the shape that it can pass on to `h`. */
export function dataOf(instance: ComponentInternalInstance): object {
  const { class: classes, style } = instance.vnode.props ?? {}
  const entries = Object.entries(instance.attrs).filter(([key]) => key !== 'class' && key !== 'style')
  const attrs = Object.fromEntries(entries.filter(([key]) => !/^on[^a-z]/.test(key)))
  const nativeListeners = Object.fromEntries(entries.filter(([key]) => /^on[^a-z].*Native$/.test(key)))
  return { class: classes, style, attrs, on: listenersOf(instance), ...nativeListeners }
}
