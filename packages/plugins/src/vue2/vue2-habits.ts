import type { Extension } from '@loadway/kernel'
import { type ComponentPublicInstance, getCurrentInstance } from 'vue'

function forward(oldHook: string) {
  return function (this: ComponentPublicInstance): void {
    // With a global mixin, $options holds the hooks of mixins and `extends` too.
    for (const hook of [this.$options[oldHook] ?? []].flat()) hook.call(this)
  }
}

/** Keeps the Vue 2 habits that must work at once, and loads the reviewer for a component that shows others. */
export const vue2Habits: Extension = ({ app: { vue } }) => {
  const helpers = vue.config.globalProperties
  const printed = new Set<string>()
  const review = async (component: ComponentPublicInstance, method?: string) =>
    (await import('./review-component.ts')).reviewComponent(component, printed, method)

  helpers.$set = (target: Record<string, unknown>, key: string, value: unknown) => (target[key] = value)
  helpers.$delete = (target: Record<string, unknown>, key: number) =>
    Array.isArray(target) ? target.splice(key, 1) : delete target[key]
  for (const method of ['$on', '$once', '$off', '$destroy']) {
    helpers[method] = function (this: ComponentPublicInstance) {
      // In `this.$root.$on(…)`, the file to name is the caller's.
      void review(getCurrentInstance()?.proxy ?? this, method)
    }
  }

  vue.mixin({
    beforeCreate(this: ComponentPublicInstance) {
      const { components = {}, directives, functional } = this.$options
      const hasFunction = Object.values(components).some((entry) => typeof entry === 'function')
      if (hasFunction || directives || functional || 'modelValue' in this.$attrs) void review(this)
    },
    beforeUnmount: forward('beforeDestroy'),
    unmounted: forward('destroyed'),
  })
}
