import type { Application } from '@loadway/kernel'

/**
 * What `install(app)` gets. Some plugins expect the Loadway app (`app.vue`, `app.beforeEach`), some the Vue app
 * (`app.use`, `app.config`) and old ones the Vue 2 constructor (`Vue.prototype`), so it answers as all three.
 */
export function pluginTarget(app: Application): object {
  const helpers = app.vue.config.globalProperties
  // Compiled templates look for global filters here.
  const addFilter = (name: string, filter: unknown) =>
    (helpers.$filters = { ...helpers.$filters, [name]: filter })
  const ownerOf = (key: PropertyKey): object => (key in app ? app : app.vue)
  return new Proxy(app, {
    has: (_, key) => key in ownerOf(key),
    set: (_, key, value) => Reflect.set(ownerOf(key), key, value),
    get(_, key) {
      if (key === 'prototype') return helpers
      if (key === 'filter') return addFilter
      const value: unknown = Reflect.get(ownerOf(key), key)
      return typeof value === 'function' ? value.bind(ownerOf(key)) : value
    },
  })
}
