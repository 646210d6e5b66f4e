import type { ComponentInternalInstance, ComponentOptions } from 'vue'

const modes = new WeakMap<object, boolean>()

/** Whether a hand-written render function expects `h`, or reads the instance as Vue 2 has it. */
function rendersAsVue2(render: Function): boolean {
  if ('_compatWrapped' in render) return true
  if (render.length > 1) return false
  const code = String(render)
  if (render.length === 1) {
    // Vue 3 passes the instance, whose properties the function would read.
    const name = /^(?:[\w$ ]*\()?\s*([\w$]+)/.exec(code)?.[1]
    return /^[^(]*\(\s*\{/.test(code) && !/^[\w$]+\s*=>/.test(code)
      ? false
      : !new RegExp(`(?<![\\w$.])${name?.replaceAll('$', '\\$')}\\.(?!apply|call|bind)`).test(code)
  }
  const readsSlotArrays =
    /\$slots\.\w/.test(code) && !/\$slots\.\w+(?:\?\.)?\(|\$slots\.\w+\) == null/.test(code)
  return readsSlotArrays || /\$createElement|\$scopedSlots|\$listeners|\._c\b/.test(code)
}

function looksLikeVue2(options: ComponentOptions): boolean {
  if (options.__vue2 || options._base) return true
  if (typeof options === 'function' || options.__file || options.setup || options.emits) return false
  if (options.functional || options.model) return true
  if (options.render) return rendersAsVue2(options.render)
  return !options.extends || isVue2(options.extends)
}

/**
 * Whether a component was written for Vue 2. The compile step says so of a `.vue` file. One from a script or a
 * package has to show it.
 */
export function isVue2(component: object): boolean {
  let known = modes.get(component)
  if (known === undefined) modes.set(component, (known = looksLikeVue2(component)))
  return known
}

/** Whether an instance behaves as in Vue 2. Its own `compatConfig` has the last word. */
export function runsAsVue2(instance: Pick<ComponentInternalInstance, 'type'> | null | undefined): boolean {
  if (!instance) return false
  const mode = (instance.type as ComponentOptions).compatConfig?.MODE
  return mode ? mode === 2 : isVue2(instance.type)
}
