// What `vue` is with `compat: 'elentrajs'`. scripts/build/vue-compat.js bundles it, and says what it changes in @vue/compat.
import { createCompatMode } from '@loadway/plugins/vue2/compat/compat-mode'
import Vue, { compatUtils, internals } from '@vue/compat'

compatUtils.loadway = createCompatMode(Vue, internals)

export * from '@vue/compat'
export default Vue

// A build reads `use('vue').extend` as a named import.
export const { component, directive, extend, filter, mixin, observable, set, use, delete: del } = Vue
export { del as delete }
