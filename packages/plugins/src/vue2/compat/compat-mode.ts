import type { ExtensionHost } from '@loadway/kernel'
import { reactive } from 'vue'
import type { CompatMode } from '../vue2-extension.ts'
import { familyMixin } from './family.ts'
import { addHost, type GlobalVue, mendGlobalVue } from './global-vue.ts'
import { del, mendInstanceProperties, set } from './instance-properties.ts'
import type { Internals } from './internals.ts'
import { isVue2 } from './mode.ts'
import { observe } from './shared-data.ts'

// These only add to Vue 3, so every component may have them: `this.$root.$on()` calls one that is not Vue 2's.
const ADDITIONS = [
  'CUSTOM_DIR',
  'FILTERS',
  'INSTANCE_EVENT_EMITTER',
  'INSTANCE_EVENT_HOOKS',
  'INSTANCE_SCOPED_SLOTS',
  'OPTIONS_BEFORE_DESTROY',
  'OPTIONS_DESTROYED',
]

function addElentraHelpers({ app: { vue } }: ExtensionHost): void {
  const helpers = vue.config.globalProperties
  const $setLanguage = (code: string): Promise<void> => helpers.$setLocale(code)
  const $state = reactive({
    get language(): string {
      return helpers.$getLocale()
    },
    set language(code) {
      void $setLanguage(code)
    },
  })
  // Compiled templates look for global filters in `$filters`.
  Object.assign(helpers, { $setLanguage, $state, $filters: Reflect.get(vue._context, 'filters') })
}

/** Sets the migration build up: Vue 2's behaviour for Vue 2's components, and Vue 3's for all others. */
export function createCompatMode(Vue: GlobalVue, internals: Internals): CompatMode {
  Vue.configureCompat({
    MODE: (component: object | null) => (!component || isVue2(component) ? 2 : 3),
    ...Object.fromEntries(ADDITIONS.map((name) => [name, true])),
  })
  mendInstanceProperties(internals)
  mendGlobalVue(
    Object.assign(Vue, { set, delete: del, observable: (state: object) => reactive(observe(state)) }),
  )
  Vue.mixin(familyMixin)
  return {
    Vue,
    install(host) {
      host.onDestroy(addHost(Vue, host.app.vue))
      addElentraHelpers(host)
    },
  }
}
