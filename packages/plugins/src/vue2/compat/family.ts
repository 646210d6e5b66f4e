import {
  BaseTransition,
  type ComponentInternalInstance,
  type ComponentOptions,
  type ComponentPublicInstance,
  shallowReactive,
  toRaw,
} from 'vue'

const children = new WeakMap<ComponentInternalInstance, ComponentPublicInstance[]>()

/** Vue 2 has no instance for these, or leaves it out of `$parent` and `$children`. */
function isAbstract({ type, proxy }: ComponentInternalInstance): boolean {
  const { abstract, __isKeepAlive, __asyncLoader } = type as ComponentOptions
  return Boolean(!proxy || abstract || __isKeepAlive || __asyncLoader || type === (BaseTransition as object))
}

/** The instance behind `$parent`. */
export function parentOf(instance: ComponentInternalInstance): ComponentInternalInstance | undefined {
  let { parent } = instance
  // The option of `new Vue({ parent })`.
  if (!parent) return (instance.type as ComponentOptions).parent?.$
  while (parent.parent && isAbstract(parent)) parent = parent.parent
  return parent
}

/** `$children`. It is one array for an instance's whole life, since tabs keep it in their data before it has any. */
export function childrenOf(instance: ComponentInternalInstance): ComponentPublicInstance[] {
  if (!children.has(instance)) children.set(instance, shallowReactive([]))
  return children.get(instance)!
}

function siblingsOf({ $: instance }: ComponentPublicInstance): ComponentPublicInstance[] {
  const parent = !isAbstract(instance) && parentOf(instance)
  return parent ? childrenOf(parent) : []
}

/** The global mixin that keeps `$children` up to date. */
export const familyMixin: ComponentOptions = {
  beforeCreate(this: ComponentPublicInstance) {
    siblingsOf(this).push(this)
  },
  unmounted(this: ComponentPublicInstance) {
    const siblings = siblingsOf(this)
    const index = toRaw(siblings).indexOf(this)
    if (index >= 0) siblings.splice(index, 1)
  },
}
