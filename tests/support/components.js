import { Loader } from '@loadway/loader/loader'
import { cssHandler } from '@loadway/sfc'
import { compileVue } from '@loadway/sfc/compile-vue'
import { onTestFinished, vi } from 'vitest'
import * as vue from 'vue'
import { memoryServer } from './memory-server.js'

const OPTIONS = { auto: {}, large: { compiler: 'large' }, hot: { compiler: 'large', hot: true } }

/** The ways to compile a .vue file: as a page does, as a build does, and as the dev server does. */
export const compilers = Object.keys(OPTIONS)

/** A loader over `{ path: content }` that compiles in one of those ways. `warnings` holds what it prints. */
export function componentLoader(compiler, files) {
  const { fetch, requests } = memoryServer(files)
  const loader = new Loader('/app', { fetch })
  const settings = {}
  const compile = (filename, text, host) =>
    compileVue(filename, text, { ...host, settings }, OPTIONS[compiler])
  loader.registerExtension('.vue', { handle: (_filename, _text, context) => context.compile(compile) })
  loader.registerExtension('.css', cssHandler)
  loader.providePackage('vue', async () => vue)
  const warnings = []
  const spy = vi
    .spyOn(console, 'warn')
    .mockImplementation((text) => warnings.push(text.replace('[Loadway] ', '')))
  onTestFinished(() => {
    spy.mockRestore()
    loader.destroy()
  })
  return { loader, requests, warnings, settings }
}

/** Loads and mounts App.vue. `html()` gives its markup without comments, and with `scoped` for each scope id. */
export async function mountFile(compiler, files, prepare = () => {}) {
  const loading = componentLoader(compiler, typeof files === 'string' ? { 'App.vue': files } : files)
  const root = document.body.appendChild(document.createElement('div'))
  const errors = []
  // Suspense announces that it is experimental.
  vi.spyOn(console, 'info').mockImplementation(() => {})
  const app = vue.createApp({ render: () => vue.h(vue.Suspense, () => vue.h(component)) })
  app.config.errorHandler = (error) => errors.push(error)
  app.config.warnHandler = () => {}
  prepare({ app, ...loading })
  const component = await loading.loader.load('App.vue')
  app.mount(root)
  onTestFinished(() => {
    app.unmount()
    root.remove()
  })
  const html = () => root.innerHTML.replace(/<!--.*?-->/g, '').replace(/data-v-\w+(-s)?=""/g, 'scoped$1')
  async function fire(selector, event = new Event('click', { bubbles: true })) {
    root.querySelector(selector).dispatchEvent(event)
    await vue.nextTick()
  }
  return { ...loading, component, root, errors, html, fire }
}
