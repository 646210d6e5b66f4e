import type { ComponentInternalInstance } from 'vue'

type Listener = (...args: unknown[]) => unknown

// The prefix under which the migration build keeps the `model` of a render function's data.
const LISTENER = /^on(?:ModelCompat:|(?=[^a-z])(?!Vnode))(.)(.*)(?<!Native)$/

/** `$listeners`. Each calls the parent's latest handler, so a computed property may keep it. */
export function listenersOf(instance: ComponentInternalInstance): Record<string, Listener> {
  const listeners: Record<string, Listener> = {}
  for (const [key, given] of Object.entries(instance.vnode.props ?? {})) {
    const [, first, rest] = LISTENER.exec(key) ?? []
    if (!first || !given) continue
    const value: Listener = (...args) => {
      const handlers: Listener[] = [instance.vnode.props?.[key] ?? []].flat(Infinity)
      return handlers.map((handler) => handler(...args))[0]
    }
    // The compiler has made `onRowClick` of both `@row-click` and `@rowClick`.
    const name = first.toLowerCase() + rest
    const dashed = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
    Object.defineProperty(listeners, dashed, { value, configurable: true, writable: true })
    Object.defineProperty(listeners, name, { value, configurable: true, writable: true, enumerable: true })
  }
  return listeners
}
