import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { useSite } from '../support/site.js'
import { smallApp } from '../support/small-app.js'

const counter = ({ label = 'Count', color = 'rgb(255, 0, 0)', step = 1 } = {}) => `<template>
  <button @click="count += step">${label} {{ count }} {{ words.unit }}</button>
</template>
<script setup>
import { ref } from 'vue'
const words = use('../Model/words.json')
const count = ref(0)
const step = ${step}
</script>
<style scoped>button { color: ${color} }</style>`

const controller = (text) => `const { view } = use('loadway')
module.exports = class { showAction() { return view(use('../Component/Text.vue'), { text: '${text}' }) } }`

const COUNTER = 'Module/Site/Component/Counter.vue'
const files = {
  ...smallApp({
    Home: `<template><input><Counter /></template>
<script>use('../Asset/css/site.css'); module.exports = { components: { Counter: use('./Counter.vue') } }</script>`,
    Text: `<template><h1>{{ text }}</h1></template><script>module.exports = { props: ['text'] }</script>`,
    Late: '<template><h1>Late</h1></template>',
    Throws: '<template><h1>Throws</h1></template>\n<script>\n\nthrow new Error("no")\n</script>',
  }),
  [COUNTER]: counter(),
  'Module/Site/Model/words.json': '{ "unit": "apples" }',
  'Module/Site/Asset/css/site.css': '@import "./width.css";',
  'Module/Site/Asset/css/width.css': 'input { width: 100px }',
  'Module/Site/Controller/TextController.js': controller('first'),
  '.env': 'SECRET=1',
}

describe('loadway dev', () => {
  const site = useSite('dev', files)

  /** A page that is marked, so that a reload shows. */
  async function open(hash) {
    const page = await site.newPage()
    const connected = page.waitForEvent('console', (message) => message.text().includes('connected'))
    await page.goto(site.url + hash)
    await connected
    await page.waitForFunction(() => window.app && (window.kept = true))
    return page
  }
  const styleOf = (page, selector, name) =>
    page.$eval(selector, (node, key) => getComputedStyle(node)[key], name)

  it('updates a component in place, and keeps as much state as the edit allows', async () => {
    const page = await open('#/Home')
    const button = () => page.textContent('button')
    await page.fill('input', 'typed')
    await page.click('button')

    await site.write({ [COUNTER]: counter({ label: '\n\nTotal', color: 'rgb(0, 0, 255)' }) })
    await expect.poll(button).toContain('Total 1 apples')
    expect(await styleOf(page, 'button', 'color')).toBe('rgb(0, 0, 255)')
    expect(await page.locator('style[data-loadway$="Counter.vue"]').count()).toBe(1)

    await site.write({ 'Module/Site/Asset/css/width.css': 'input { width: 200px }' })
    await expect.poll(() => styleOf(page, 'input', 'width')).toBe('200px')

    await site.write({ [COUNTER]: counter({ step: '1 +* 1' }) })
    await expect
      .poll(() => page.locator('vite-error-overlay .file').textContent())
      .toContain('Counter.vue:8:')
    expect(await page.locator('vite-error-overlay .frame').textContent()).toContain('const step = 1 +* 1')
    await site.write({ [COUNTER]: counter({ label: 'Mended' }) })
    await expect.poll(() => page.textContent('#app-root button')).toBe('Mended 1 apples')
    expect(await page.locator('vite-error-overlay').count()).toBe(0)

    await site.write({ [COUNTER]: counter({ step: 5 }) })
    await expect.poll(button).toBe('Count 0 apples')
    await page.click('button')
    expect(await button()).toBe('Count 5 apples')
    expect(await page.inputValue('input')).toBe('typed')

    await site.write({ 'Module/Site/Model/words.json': '{ "unit": "pears" }' })
    await expect.poll(button).toBe('Count 0 pears')
    expect(await page.evaluate(() => window.kept)).toBe(true)
    expect(page.errors).toEqual([])
  })

  it('runs the route again after an edit to a controller or a manifest', async () => {
    const page = await open('#/Text')
    await site.write({ 'Module/Site/Controller/TextController.js': controller('second') })
    await expect.poll(() => page.textContent('h1')).toBe('second')

    const manifest = files['Module/Site/manifest.js']
    await site.write({
      'Module/Site/manifest.js': manifest.replace("'Site.' + name + '.show'", "'Site.Late.show'"),
    })
    await expect.poll(() => page.textContent('h1')).toBe('Late')
    await site.write({ 'Module/Site/manifest.js': manifest })
    await expect.poll(() => page.textContent('h1')).toBe('second')
    expect(await page.evaluate(() => window.kept)).toBe(true)
  })

  it('shows a missing file at the line that names it, and goes on once the file is there', async () => {
    const page = await open('#/Late')
    await site.write({
      'Module/Site/Component/Late.vue': `<template><h1>{{ text }}</h1></template>
<script setup>
const text = use('../Model/Late')
</script>`,
    })
    await expect.poll(() => page.locator('vite-error-overlay .file').textContent()).toContain('Late.vue:3:')
    await site.write({ 'Module/Site/Model/Late.js': 'module.exports = "Here"' })
    await expect.poll(() => page.textContent('#app-root')).toBe('Here')
    expect(await page.locator('vite-error-overlay').count()).toBe(0)
  })

  it('reloads the page after an edit to environment.js', async () => {
    const page = await open('#/Text')
    await site.write({ 'environment.js': files['environment.js'].replace('{', '{ name: "Renamed",') })
    await page.waitForFunction(() => !window.kept && window.app?.environment.name === 'Renamed')
    expect(page.errors).toEqual([])
  })

  it('gives the line of a throw, and refuses a file that is no part of the app', async () => {
    const page = await open('#/Text')
    const failure = (path) =>
      page.evaluate((name) => window.app.loader.load(name).catch(({ code, line }) => [code, line]), path)
    expect(await failure('Module/Site/Component/Throws.vue')).toEqual(['EVALUATION_FAILED', 4])
    expect(await (await fetch(`${site.url}@loadway/file/.env`)).text()).not.toContain('SECRET')
    expect(existsSync(join(site.folder, 'node_modules'))).toBe(false)
  })
})
