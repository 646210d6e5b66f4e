import { expect, test } from 'vitest'
import { createApp } from 'vue'
import { installPlugins } from './install-plugins.ts'

async function install(files, plugins = Object.keys(files)) {
  const loaded = []
  const bulkLoad = async (paths) => {
    loaded.push(...paths)
    return paths.map((path) => files[path.replace('Add-on/', '')])
  }
  const app = { vue: createApp({}), loader: { bulkLoad }, flags: { beta: true } }
  await installPlugins({ app, environment: { plugins, pluginNamespace: 'Add-on' } })
  return { vue: app.vue, loaded }
}

test('classes, static classes and objects are installed once each, in order', async () => {
  const log = []
  const files = {
    Slow: class {
      name = 'slow'
      async install() {
        await new Promise((resolve) => setTimeout(resolve))
        log.push(this.name)
      }
    },
    Static: class {
      static install = () => log.push('static')
    },
    Plain: { install: () => log.push('plain') },
  }
  await install(files, ['Slow', 'Static', 'Plain', 'Slow'])
  expect(log).toEqual(['slow', 'static', 'plain'])
})

test('built-in names load no file', async () => {
  const methods = ['Api', 'FindRouteByName', 'GeneratePath', 'GetRoute', 'RedirectTo', 'Own']
  const names = ['Vue/Directive/i18nDirective', ...methods.map((name) => `Vue/InstanceMethod/${name}`)]
  const { loaded } = await install({ 'Vue/InstanceMethod/Own': { install() {} } }, names)
  expect(loaded).toEqual(['Add-on/Vue/InstanceMethod/Own'])
})

test('install() may treat its argument as the Loadway app, the Vue app or the Vue 2 constructor', async () => {
  const vuePlugin = (name) => (app) => (app.config.globalProperties[name] = true)
  const plugin = {
    install(app) {
      app.vue.use(vuePlugin('$a'))
      app.use(vuePlugin('$b')).use(vuePlugin('$c'))
      app.prototype.$d = app.flags.beta
      app.filter('text', String)
      app.directive('focus', { inserted() {} })
    },
  }
  const { vue } = await install({ plugin })
  expect(vue.config.globalProperties).toEqual({
    $a: true,
    $b: true,
    $c: true,
    $d: true,
    $filters: { text: String },
  })
  expect(vue.directive('focus')).toHaveProperty('mounted')
})

test.each([
  [{ Bad: {} }, undefined, 'Cannot install the plugin Add-on/Bad: It must export a class'],
  [{ Bad: class {} }, undefined, 'with a method install(app)'],
  [{ Bad: { install: () => Promise.reject(new Error('No key.')) } }, undefined, 'Add-on/Bad: No key.'],
  [{}, [{ install() {} }], 'plugins in environment.js must be a list of paths under Add-on/'],
])('a bad plugin is an error that names it: %#', async (files, plugins, message) => {
  await expect(install(files, plugins)).rejects.toThrow(message)
})
