import { describe, expect, it } from 'vitest'
import { useSite, ways } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'

const imports = {
  vue: './loadway/vue.js',
  store: './lib/store.js',
  'parts/': './lib/parts/',
  remote: '/served/remote.js',
  spare: './lib/spare.js',
}

const files = {
  ...smallApp({
    Home: `<template><button @click="add">{{ count }} {{ double }} {{ part }} {{ typeof all.redirect }}</button></template>
<script setup>
import { count, add } from 'store'
import { double } from 'remote'
import part from 'parts/one.js'
const all = use('loadway')
</script>`,
  }),
  'index.html': indexPage({ head: `<script type="importmap">${JSON.stringify({ imports })}</script>` }),
  'lib/store.js':
    "import { ref } from 'vue'\nexport const count = ref(1)\nexport const add = () => count.value++",
  'lib/parts/one.js': 'export default "one"',
  'lib/spare.js': 'export const spare = true',
}

// The build never sees this package: it has to get Vue and the store through the import map.
function backend({ url }, response) {
  const code =
    "import { computed } from 'vue'; import { count } from 'store'; export const double = computed(() => count.value * 2)"
  return url === imports.remote && response.writeHead(200, { 'content-type': 'text/javascript' }).end(code)
}

describe.each(ways)('the entries of an import map, %s', (way) => {
  const site = useSite(way, files, { backend })

  it('files, prefixes and URLs share one Vue and one instance of each other', async () => {
    const page = await site.open('#/Home')
    await page.click('button')
    expect(await page.textContent('button')).toBe('2 4 one function')
    await page.waitForFunction(() => window.app)
    expect(await page.evaluate(async () => (await window.app.loader.load('spare')).spare)).toBe(true)
    expect(page.errors).toEqual([])
  })
})

describe.each(ways)('apps in folders of their own, on a page that the build does not write, %s', (way) => {
  const appIn = (folder) =>
    Object.entries(smallApp({ Home: `<template><h1>${folder}</h1></template>` }))
      .filter(([path]) => path !== 'index.html')
      .map(([path, text]) => [`${folder}/${path}`, text])
  const html = `<div id="a" data-route="Home"></div><div id="b" data-route="Home"></div>
<script type="module">
  import { Bootstrap } from '/loadway/loadway.js'
  new Bootstrap('/one/').boot('#a')
  new Bootstrap('/two').boot('#b')
</script>`
  const site = useSite(way, Object.fromEntries([...appIn('one'), ...appIn('two'), ['page.php', html]]), {
    backend: ({ url }, response) =>
      url === '/page' && response.writeHead(200, { 'content-type': 'text/html' }).end(html),
  })

  it('each gets its own files', async () => {
    const page = await site.open('page')
    await expect.poll(() => page.locator('h1').allTextContents()).toEqual(['one', 'two'])
    expect(page.errors).toEqual([])
  })
})
