import type { App, AppConfig, ComponentOptions } from 'vue'

/** The constructor of Vue 2, as far as Loadway touches it. */
export interface GlobalVue {
  new (options?: object): object
  prototype: object
  config: AppConfig & { keyCodes?: object }
  mixin(options: ComponentOptions): GlobalVue
  use(plugin: object, ...options: unknown[]): GlobalVue
  configureCompat(config: object): void
}

/** The running apps. In Vue 2 all is global, so the last of them shares what it has with every `new Vue()`. */
const hosts: App[] = []

/** Makes `Vue.use` install a plugin once, and `Vue.mixin` reach the apps that are running. */
export function mendGlobalVue(Vue: GlobalVue): void {
  const { use, mixin } = Vue
  const installed = new Set<object>()
  Vue.config.keyCodes = {}
  Vue.use = (plugin, ...options) => {
    if (installed.has(plugin)) return Vue
    installed.add(plugin)
    return use(plugin, ...options)
  }
  Vue.mixin = (options) => {
    for (const host of hosts) host.mixin(options)
    return mixin(options)
  }
}

/** Makes `Vue.prototype` and `Vue.config` those of an app. Gives the function that ends this. */
export function addHost(Vue: GlobalVue, app: App): () => void {
  const { prototype, config } = Vue
  hosts.push(app)
  Object.assign(Vue, { prototype: app.config.globalProperties, config: app.config })
  return () => {
    hosts.splice(hosts.indexOf(app), 1)
    if (Vue.config === app.config) Object.assign(Vue, { prototype, config })
  }
}

/** Gives the app behind a `new Vue()` the helpers, components and plugins of the running one. */
export function joinHost({ _context: context, config }: App): void {
  const host = hosts.at(-1)
  if (!host) return
  for (const kind of ['components', 'directives', 'filters', 'provides'])
    Reflect.set(context, kind, Object.create(Reflect.get(host._context, kind)))
  context.mixins = [...host._context.mixins]
  config.errorHandler = host.config.errorHandler
  Object.defineProperties(config.globalProperties, {
    ...Object.getOwnPropertyDescriptors(host.config.globalProperties),
    ...Object.getOwnPropertyDescriptors(config.globalProperties),
  })
}
