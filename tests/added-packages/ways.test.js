import { mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { root } from '../../scripts/build/shared.js'
import { installedFiles, provide } from '../support/installed.js'
import { sh } from '../support/shell.js'
import { useSite, ways } from '../support/site.js'
import { smallApp } from '../support/small-app.js'
import { writeFiles } from '../support/write-files.js'

const madeUp = {
  tally: { 'index.js': 'let count = 0\nexports.next = () => ++count' },
  'old-left': { 'index.js': "module.exports = () => 'left ' + require('tally').next()" },
  'new-right': { 'index.js': "import { next } from 'tally'\nexport const right = () => 'right ' + next()" },
  'either-vue': { 'index.js': "export * from 'vue'" },
  skin: {
    'index.js': "import './skin.css'\nexport const name = 'skin'",
    'skin.css': '.skin { color: rgb(1, 1, 1); width: 7px; top: 1px; background: url(./large.svg) }',
    'large.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><!--${'x'.repeat(5000)}--></svg>`,
    'wide.js': "import './wide.css'",
    'wide.css': '.skin { height: 8px }',
    'notes.txt': 'Some notes',
    'scss/_index.scss': '$tint: red !default;\n.tinted { color: $tint }',
  },
}

const pages = {
  Plain: '<template><h1>Plain</h1></template>',
  Store: `<template><ElButton @click="store.count++">{{ store.count }}</ElButton></template>
<script setup>
import { ElButton } from 'element-plus'
import 'element-plus/dist/index.css'
const store = use('pinia').defineStore('counter', { state: () => ({ count: 1 }) })()
</script>`,
  Dates: `<template><h1>{{ format(new Date(2020, 2, 1), 'MMMM', { locale: de }) }}</h1></template>
<script setup>
import { format } from 'date-fns'
import { de } from 'date-fns/locale/de'
</script>`,
  Chart: `<template><canvas ref="canvas" /><h1 v-if="type">{{ type }}</h1></template>
<script setup>
import { onMounted, ref } from 'vue'
const [canvas, type] = [ref(), ref()]
onMounted(async () => {
  const { default: Chart } = await import('chart.js/auto')
  type.value = new Chart(canvas.value, { type: 'bar', data: { datasets: [] } }).config.type
})
</script>`,
  Shared: `<template><h1>{{ text }}</h1></template>
<script setup>
import { ref as theirs } from 'either-vue'
import { right } from 'new-right'
import left from 'old-left'
import { ref } from 'vue'
const text = [left(), right(), use('old-left')(), ref === theirs].join()
</script>`,
  Skin: `<template><h1 class="skin">{{ name }}</h1><img :src="picture" /></template>
<script setup>
import { name } from 'skin'
import picture from 'skin/large.svg'
import 'skin/wide.js'
</script>
<style>.skin { color: rgb(2, 2, 2) }</style>`,
  Queries: `<template><h1>{{ notes }}</h1><img :src="picture" /></template>
<script setup>
import picture from 'skin/large.svg?url'
import notes from 'skin/notes.txt?raw'
</script>`,
  Sass: `<template><h1 class="tinted">Sass</h1></template>
<script setup>import '../Asset/whole.scss'</script>
<style lang="scss" scoped>
@use '@/Asset/sizes';
@use 'skin/scss' with ($tint: rgb(3, 3, 3));
h1 { width: sizes.$unit * 2 }
</style>`,
}

const app = {
  ...smallApp(pages, { plugins: ['Stores'], pathAliases: { '@': 'Module/Site' } }),
  'Plugin/Stores.js':
    "import './early.css'\nimport { createPinia } from 'pinia'\nexport default class { install(app) { app.vue.use(createPinia()) } }",
  'Plugin/early.css': '.skin { top: 2px }',
  'Module/Site/Asset/_sizes.scss': '$unit: 20px;',
  'Module/Site/Asset/whole.scss': "@use 'sizes';\nh1 { height: sizes.$unit }",
  ...installedFiles(madeUp),
}

const folder = mkdtempSync(join(tmpdir(), 'loadway-'))
afterAll(() => rm(folder, { recursive: true, force: true }))

beforeAll(async () => {
  const real = ['pinia', 'element-plus', 'chart.js', 'date-fns', 'sass']
  await writeFiles(folder, app)
  await provide(folder, real)
  const names = [...real, 'old-left', 'new-right', 'either-vue', 'skin']
  await sh(folder, `node "${join(root, 'dist/bin.js')}" add ${names.join(' ')}`)
}, 300_000)

const styleOf = (page, selector, property) =>
  page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], property)
const imageWidth = (page) =>
  page.locator('img').evaluate((image) => image.decode().then(() => image.naturalWidth))

function useApp(way) {
  const site = useSite(way, folder)
  beforeAll(() => way === 'no-build' && rm(join(site.folder, 'node_modules'), { recursive: true }))

  async function open(name) {
    const page = await site.newPage()
    page.setDefaultTimeout(120_000)
    await page.goto(`${site.url}#/${name}`)
    return page
  }
  return { site, open }
}

describe.each(ways)('added packages, %s', { timeout: 180_000 }, (way) => {
  const { site, open } = useApp(way)

  test('a store and a component library run on the Vue of the page', async () => {
    const page = await open('Store')
    await page.click('.el-button')
    expect(await page.textContent('.el-button')).toBe('2')
    expect(await styleOf(page, '.el-button', 'height')).toBe('32px')
    expect([...page.errors, ...page.warnings]).toEqual([])
  })

  test('a path in a package is imported, at once or later', async () => {
    expect(await (await open('Dates')).textContent('h1')).toBe('März')
    expect(await (await open('Chart')).textContent('h1')).toBe('bar')
  })

  test('CommonJS and ES modules share their dependency, and Vue', async () => {
    expect(await (await open('Shared')).textContent('h1')).toBe('left 1,right 2,left 3,true')
  })

  test("a package brings its styles and their files, and the app's styles win", async () => {
    const page = await open('Skin')
    expect(await styleOf(page, 'h1', 'width')).toBe('7px')
    expect(await styleOf(page, 'h1', 'height')).toBe('8px')
    expect(await styleOf(page, 'h1', 'color')).toBe('rgb(2, 2, 2)')
    expect(await styleOf(page, 'h1', 'top')).toBe('2px')
    const [, url] = /"(.*)"/.exec(await styleOf(page, 'h1', 'backgroundImage'))
    expect(await (await fetch(url)).text()).toBe(madeUp.skin['large.svg'])
    expect(await imageWidth(page)).toBe(9)
  })

  test('a file of a package is imported as its URL or its text', async () => {
    const page = await open('Queries')
    expect(await page.textContent('h1')).toBe('Some notes')
    expect(await imageWidth(page)).toBe(9)
  })

  test("Sass reads the app's files and those of a package", async () => {
    const page = await open('Sass')
    expect(await styleOf(page, 'h1', 'width')).toBe('40px')
    expect(await styleOf(page, 'h1', 'height')).toBe('20px')
    expect(await styleOf(page, 'h1', 'color')).toBe('rgb(3, 3, 3)')
    expect(site.requests.filter((url) => /Component\/(skin|@)/.test(url))).toEqual([])
  })
})

describe('added packages with no build', { timeout: 180_000 }, () => {
  const { site, open } = useApp('no-build')
  const bundles = () => site.requests.filter((url) => url.startsWith('/loadway-packages/'))

  test('a package costs a few requests, and only on a page that uses it', async () => {
    const page = await open('Plain')
    await page.waitForSelector('h1')
    expect(bundles().filter((url) => /date-fns|element|chart|sass/.test(url))).toEqual([])
    site.requests.length = 0
    await page.evaluate(() => (location.hash = '#/Dates'))
    await page.getByText('März').waitFor()
    expect(bundles().length).toBeGreaterThan(1)
    expect(bundles().length).toBeLessThan(5)
  })

  test('a page that a server renders at another address needs no map', async () => {
    const html = `<div id="app" data-route="Dates"></div><script type="module">
      import { Bootstrap } from '/loadway/loadway.js'
      new Bootstrap('/').boot('#app')</script>`
    site.intercept = ({ url }, response) =>
      url === '/orders/7' && response.writeHead(200, { 'content-type': 'text/html' }).end(html)
    expect(await (await site.open('orders/7')).textContent('h1')).toBe('März')
  })

  test('a bundle that fails once is asked for again', async () => {
    let failures = 0
    site.intercept = ({ url }, response) =>
      /\/date-fns-locale/.test(url) && failures++ === 0 && response.writeHead(503).end()
    const page = await open('Dates')
    expect(await page.textContent('h1')).toBe('März')
    expect(failures).toBeGreaterThan(1)
  })

  test('a path that was not bundled, and a folder that was not deployed, name the remedy', async () => {
    const page = await open('Plain')
    await page.waitForFunction(() => window.app)
    const message = await page.evaluate(() => window.app.loader.load('date-fns/fp').catch(String))
    expect(message).toMatch(/date-fns\/fp.*does not hold it.*Run "loadway add"/s)

    site.intercept = ({ url }, response) =>
      url.startsWith('/loadway-packages/') && response.writeHead(404).end()
    const bare = await open('Plain')
    await expect
      .poll(() => bare.errors.join())
      .toMatch(/no loadway-packages\/index\.json\. Run "loadway add"/)
  })
})
