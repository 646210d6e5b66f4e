import type { Application } from '@loadway/kernel'
import type { Plugin } from 'vue'
import { compatMode } from '../vue2/vue2-extension.ts'

/**
 * What `install(app)` gets. Some plugins expect the Loadway app (`app.vue`, `app.beforeEach`), some the Vue app
 * (`app.use`, `app.config`) and old ones the Vue 2 constructor (`Vue.prototype`), so it answers as all three.
 */
export function pluginTarget(app: Application): object {
  const helpers = app.vue.config.globalProperties
  const Vue = compatMode()?.Vue
  // Compiled templates look for global filters here.
  const addFilter = (name: string, filter: unknown) =>
    (helpers.$filters = Object.assign(helpers.$filters ?? {}, { [name]: filter }))
  const installed = new Set<Plugin>()
  // A plugin of this plugin may want the constructor too.
  function use(plugin: Plugin, ...options: unknown[]): object {
    const isNew = !installed.has(plugin)
    installed.add(plugin)
    if (isNew) (plugin.install ?? (plugin as Function)).call(plugin, target, ...options)
    return target
  }
  const ownerOf = (key: PropertyKey): object => (key in app ? app : app.vue)
  const target: object = new Proxy(Vue || app, {
    has: (_, key) => key in ownerOf(key),
    set: (_, key, value) => Reflect.set(ownerOf(key), key, value),
    get(_, key) {
      if (key === 'prototype') return helpers
      if (key === 'filter' && !Vue) return addFilter
      if (key === 'use' && Vue) return use
      const value: unknown = Reflect.get(ownerOf(key), key)
      return typeof value === 'function' ? value.bind(ownerOf(key)) : value
    },
  })
  return target
}
