import { execFileSync } from 'node:child_process'
import { cpSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { manifest, root } from '../../scripts/build/shared.js'
import { writeFiles } from '../../tests/support/write-files.js'
import { DIALECTS, eachModule, layout, page, sharedFiles } from './shared-files.js'

/** Writes the app as Loadway has it. */
async function writeLoadwayApp(folder, variant, cache = 'revalidate') {
  const modules = eachModule((n) => ({ name: `M${n}`, pathPrefix: `/m${n}` }))
  await writeFiles(folder, {
    ...sharedFiles(variant, variant.api === 'options' ? DIALECTS.use : DIALECTS.esm),
    'index.html': page(`<div id="app-root" data-layout="Main"></div>
<script type="module">
  import { Bootstrap } from './loadway/loadway.js'
  new Bootstrap('./').boot('#app-root')
</script>`),
    'environment.js': `module.exports = ${JSON.stringify({ name: 'Bench', cache, registeredModules: modules })}`,
    'Layout/Main.vue': layout((n) => `<view-link to="m${n}.index">M${n}</view-link>`, '<view-pane />'),
  })
  const written = eachModule((n) =>
    writeFiles(join(folder, `Module/M${n}`), {
      'manifest.js': `const Route = use('ElentraJS/Routing/Route')
const RouteCollection = use('ElentraJS/Routing/RouteCollection')
module.exports = {
  name: 'M${n}',
  routes: new RouteCollection('/m${n}', [
    new Route('m${n}.index', '/index', 'M${n}.Page.index'),
    new Route('m${n}.show', '/{id}', 'M${n}.Page.index', { id: /\\d+/ }),
  ]),
}`,
      'Controller/PageController.js': `const Page = use('../Component/Node0.vue')
module.exports = class PageController {
  indexAction() { return Page }
}`,
    }),
  )
  await Promise.all(written)
}

function unbuilt(cache) {
  return async (folder, variant) => {
    await writeLoadwayApp(folder, variant, cache)
    cpSync(join(root, 'dist/browser'), join(folder, 'loadway'), { recursive: true })
    return folder
  }
}

async function built(folder, variant) {
  await writeLoadwayApp(folder, variant)
  execFileSync(process.execPath, [join(root, manifest.bin.loadway), 'build'], { cwd: folder })
  return join(folder, 'dist')
}

const routerLayout = layout((n) => `<router-link to="/m${n}/index">M${n}</router-link>`, '<router-view />')

function routes(load) {
  const entries = eachModule((n) => {
    const component = `component: () => ${load}('./Module/M${n}/Component/Node0.vue')`
    return `{ path: '/m${n}/index', ${component} }, { path: '/m${n}/:id(\\\\d+)', ${component} }`
  })
  return `[${entries.join(',\n')}]`
}

async function sfcLoader(folder, variant) {
  const libraries = {
    'vue.js': 'vue/dist/vue.runtime.global.prod.js',
    'vue-router.js': 'vue-router/dist/vue-router.global.prod.js',
    'vue3-sfc-loader.js': 'vue3-sfc-loader/dist/vue3-sfc-loader.js',
  }
  for (const [name, path] of Object.entries(libraries))
    cpSync(join(root, 'node_modules', path), join(folder, 'vendor', name))
  await writeFiles(folder, {
    ...sharedFiles(variant, DIALECTS.esm),
    'Layout/Main.vue': routerLayout,
    'index.html': page(`<div id="app-root"></div>
${Object.keys(libraries)
  .map((name) => `<script src="vendor/${name}"></script>`)
  .join('')}
<script>
  const options = {
    moduleCache: { vue: Vue },
    compiledCache: { get: (key) => localStorage.getItem(key) ?? undefined, set: (key, text) => localStorage.setItem(key, text) },
    async getFile(url) {
      const text = await (await fetch(url)).text()
      return { getContentData: () => text, type: url.endsWith('.js') ? '.mjs' : url.slice(url.lastIndexOf('.')) }
    },
    handleModule: async (type, getContentData) => (type === '.json' ? JSON.parse(await getContentData(false)) : undefined),
    addStyle: (textContent) => document.head.append(Object.assign(document.createElement('style'), { textContent })),
  }
  const load = (path) => window['vue3-sfc-loader'].loadModule(path, options)
  const router = VueRouter.createRouter({ history: VueRouter.createWebHashHistory(), routes: ${routes('load')} })
  Vue.createApp(Vue.defineAsyncComponent(() => load('./Layout/Main.vue'))).use(router).mount('#app-root')
</script>`),
  })
  return folder
}

async function vite(folder, variant) {
  await writeFiles(folder, {
    ...sharedFiles(variant, DIALECTS.esm),
    'Layout/Main.vue': routerLayout,
    'index.html': page('<div id="app-root"></div><script type="module" src="./main.js"></script>'),
    'main.js': `import { createApp } from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'
import Main from './Layout/Main.vue'
createApp(Main).use(createRouter({ history: createWebHashHistory(), routes: ${routes('import')} })).mount('#app-root')`,
  })
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction')
  await build({ root: folder, configFile: false, base: './', logLevel: 'warn', plugins: [vue()] })
  return join(folder, 'dist')
}

/** Each writes its version of the app into a folder, and gives the folder to serve. */
export const contenders = {
  'vue3-sfc-loader': sfcLoader,
  'Vite build': vite,
  'Loadway, no build': unbuilt('revalidate'),
  "Loadway, cache: 'version'": unbuilt('version'),
  'Loadway, built': built,
}
