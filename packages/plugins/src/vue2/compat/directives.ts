import type { DirectiveBinding, DirectiveHook, ObjectDirective, VNode } from 'vue'

/** The compiler keeps no expression. That of a method, which is what directives look up, can be found by its value. */
function nameOfMethod({ instance, value }: DirectiveBinding): string | undefined {
  const { methods = {} } = (instance as { $options?: { methods?: object } } | null)?.$options ?? {}
  return Object.keys(methods).find((name) => Reflect.get(instance!, name) === value)
}

/** The binding and the vnode as the hooks of a Vue 2 directive expect them. */
export function oldArguments(binding: DirectiveBinding, vnode: VNode): [object, object] {
  const expression = typeof binding.value === 'function' ? nameOfMethod(binding) : undefined
  // On a component, Vue 3 passes the vnode of its root element.
  const { ctx: author } = vnode as { ctx?: { proxy: unknown } }
  const componentInstance = author?.proxy === binding.instance ? undefined : author?.proxy
  const extras = { context: binding.instance, elm: vnode.el, componentInstance }
  return [{ ...binding, expression }, Object.create(vnode, Object.getOwnPropertyDescriptors(extras))]
}

/** The hooks of a directive that is one function. */
export function hooksOf(directive: (element: Element, ...rest: unknown[]) => void): ObjectDirective {
  const hook: DirectiveHook = (element, binding, vnode, previous) =>
    directive(element, ...oldArguments(binding, vnode), previous)
  return { mounted: hook, updated: hook }
}
