import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { useSite, ways } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'

const installed = (path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url))
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')
const shows = (script) =>
  `<template><output>{{ JSON.stringify(value) }}</output></template>\n<script>\n${script}\n</script>`
const branch = (name, other) =>
  `<template><b>${name}<${other} v-if="depth" :depth="depth - 1" /></b></template>`

const app = {
  ...smallApp(
    {
      Modules: shows(`import { count, up, url, later } from '../Model/counter.js'
        import * as all from '../Model/index.js'
        const Child = use('./../Model/Child')
        export default { data: () => ({ value: null }), async created() {
          const before = count
          up()
          const child = new Child()
          this.value = [before, count, all.total, url.split('/').pop(), later, (await import('../Model/lazy.js')).default,
            child.twin() instanceof Child, child.__dirname, use('../Model/typed.ts').twice(21), use('../Model/umd.js').version]
        } }`),
      Saved:
        shows(`module.exports = { data: () => ({ value: [use('../Data/bom.json'), use('../Data/wide.json'), use('../Data/wide'),
        use('../Data/é 100% #1.js'), use('./Loud.VUE').name, use('./Loud.VUE?v=2') === use('./Loud.VUE'), use('../Data/note.txt?raw')] }) }`),
      Used: `${branch('a', 'UsedToo')}<script>module.exports = { props: { depth: { default: 3 } }, components: { UsedToo: use('./UsedToo.vue') } }</script>`,
      Imported: `${branch('a', 'ImportedToo')}<script setup>import ImportedToo from './ImportedToo.vue'\ndefineProps({ depth: { default: 3 } })</script>`,
      Handled: shows(
        `module.exports = { data: () => ({ value: [use('../Data/a.list'), use('../Data/a.bin'), use('../Data/a.upper.json')] }) }`,
      ),
    },
    { handlers: { '.list': 'Handler/ListHandler', '.bin': 'Handler/BytesHandler' } },
  ),
  'index.html': indexPage({
    setUp: `bootstrap.loader.registerExtension('.upper.json', { handle: (name, text) => text.toUpperCase() })`,
  }),
  'Module/Site/Model/counter.js': `export let count = 0\nexport function up() { count++ }\nexport const url = import.meta.url\nexport const later = await Promise.resolve('awaited')`,
  'Module/Site/Model/index.js': `export { count as total } from './counter.js'`,
  'Module/Site/Model/lazy.js': `export default 'lazy'`,
  'Module/Site/Model/Base.js': `module.exports = class { twin() { return new (use('./Child'))() } }`,
  'Module/Site/Model/Child.js': `module.exports = class extends use('./Base') {}`,
  'Module/Site/Model/typed.ts': 'export const twice = (n: number): number => n * 2',
  'Module/Site/Model/umd.js': `(function (root, make) { typeof module === 'object' ? (module.exports = make(require('vue'))) : (root.Lib = make(root.Vue)) })(this, (Vue) => ({ version: Vue.version[0] }))`,
  'Module/Site/Data/bom.json': '\ufeff"bom é"\r\n',
  'Module/Site/Data/wide.json': utf16('"wide é"'),
  'Module/Site/Data/wide.js': utf16('// note\r\nmodule.exports = `a\r\né`').swap16(),
  'Module/Site/Data/é 100% #1.js': `module.exports = 'odd name'`,
  'Module/Site/Data/note.txt': 'raw',
  'Module/Site/Data/a.list': './bom.json',
  'Module/Site/Data/a.bin': Buffer.from([0xff, 0xfe, 1]),
  'Module/Site/Data/a.upper.json': 'not json',
  'Module/Site/Component/Loud.VUE': utf16(
    `<template><i /></template>\r\n<script>\r\nexport default { name: 'Loud' }\r\n</script>`,
  ),
  'Module/Site/Component/UsedToo.vue': `${branch('b', 'Used')}<script>module.exports = { props: ['depth'], components: { Used: use('./Used.vue') } }</script>`,
  'Module/Site/Component/ImportedToo.vue': `${branch('b', 'Imported')}<script>import Imported from './Imported.vue'\nexport default { props: ['depth'], components: { Imported } }</script>`,
  'Handler/ListHandler.js': `module.exports = class { handle(filename, text, { load }) { return load(text) } }`,
  'Handler/BytesHandler.js': `export default { accepts: 'bytes', handle: (filename, bytes) => [...bytes] }`,
}

const imports = {
  vue: './loadway/vue.js',
  pinia: './vendor/pinia.js',
  'element-plus': './vendor/element-plus.js',
}

function appWithPackages(debug) {
  const Shop = `<template><ElButton type="primary" @click="cart.items++">Add</ElButton><output>{{ cart.items }}</output><Strict /></template>
    <script>
    import { ElButton } from 'element-plus'
    const { defineStore } = use('pinia')
    const useCart = defineStore('cart', { state: () => ({ items: 0 }) })
    const Strict = { props: { needed: { required: true } }, render: () => null }
    export default { components: { ElButton, Strict }, setup: () => ({ cart: useCart() }) }
    </script>`
  return {
    ...smallApp({ Shop }, { debug, plugins: ['Store'] }),
    'index.html': indexPage({ head: `<script type="importmap">${JSON.stringify({ imports })}</script>` }),
    'Plugin/Store.js': `import { createPinia } from 'pinia'\nexport default class { install(app) { app.vue.use(createPinia()) } }`,
    'vendor/pinia.js': installed('pinia/dist/pinia.esm-browser.prod.js'),
    'vendor/element-plus.js': installed('element-plus/dist/index.full.min.mjs'),
  }
}

describe.each(ways)('loading, %s', (way) => {
  const site = useSite(way, app)

  test.each([
    [
      'ES modules, use(), TypeScript and UMD work together',
      'Modules',
      [0, 1, 1, 'counter.js', 'awaited', 'lazy', true, 'Module/Site/Model', 42, '3'],
    ],
    [
      'files work as people save and name them',
      'Saved',
      ['bom é', 'wide é', 'a\né', 'odd name', 'Loud', true, 'raw'],
    ],
    ['handlers come from environment.js and from the page', 'Handled', ['bom é', [255, 254, 1], 'NOT JSON']],
  ])('%s', async (_, name, value) => {
    const page = await site.open(`#/${name}`)
    await expect.poll(() => page.locator('#app-root').innerText()).toBe(JSON.stringify(value))
    expect(page.errors).toEqual([])
  })

  test.each(['Used', 'Imported'])('components that name each other render: %s', async (name) => {
    const page = await site.open(`#/${name}`)
    await expect.poll(() => page.locator('#app-root').innerText()).toBe('abab')
  })
})

describe.each(
  ways.flatMap((way) => [
    [way, false],
    [way, true],
  ]),
)('packages of the import map, %s, debug: %s', (way, debug) => {
  const site = useSite(way, appWithPackages(debug))

  test('pinia and Element Plus share our Vue, which warns only in development', async () => {
    const page = await site.open('#/Shop')
    await page.locator('button.el-button--primary').click()
    await expect.poll(() => page.locator('output').innerText()).toBe('1')
    expect(page.errors).toEqual([])
    expect(page.warnings.some((text) => text.includes('Missing required prop'))).toBe(debug || way === 'dev')
  })
})
