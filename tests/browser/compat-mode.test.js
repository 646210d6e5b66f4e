// What `compat: 'elentrajs'` must leave alone, and what a page with Prototype.js needs without it.
import { describe, expect, test } from 'vitest'
import { installedFile, oldLibraries, oldScripts } from '../support/old-page.js'
import { useSite, ways } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'

const text = (page, selector) => expect.poll(() => page.locator(selector).innerText())

describe.each(ways)('Vue 3 code in an app with compat, %s', (way) => {
  const imports = { vue: './loadway/vue.js', 'element-plus': './vendor/element-plus.min.js' }
  const pages = {
    Modern: `<script setup>
      import { ref, watch } from 'vue'
      import Stepper from './Stepper.vue'
      const [list, number, count, heard] = [ref([]), ref(0), ref(1), ref(0)]
      watch(list, () => heard.value++)
      </script>
      <template>
        <p :data-off="false" @click="list.push(1)"><b>{{ list.length }}</b>
          <b>{{ heard }}</b></p>
        <input type="number" v-model="number"><Stepper v-model="count" /><output>{{ typeof number }} {{ count }}</output>
      </template>`,
    Stepper: `<template><button @click="$emit('input', value + 1)">More</button></template>
      <script>module.exports = { props: ['value'] }</script>`,
    Toggle: `<script setup>const on = defineModel()</script><template><i @click="on = !on">Toggle</i></template>`,
    Old: `<template><div>
        <el-input v-model="name" /><el-button class="go" @click="clicks++">Go</el-button><toggle v-model="on" />
        <el-select v-model="size" :teleported="false"><el-option v-for="n in 2" :key="n" :value="n" :label="'Size ' + n" /></el-select>
        <output>{{ name }} {{ clicks }} {{ on }} {{ size }}</output>
      </div></template>
      <script>
      const { ElInput, ElButton, ElSelect, ElOption } = require('element-plus')
      module.exports = {
        components: { ElInput, ElButton, ElSelect, ElOption, Toggle: use('./Toggle.vue') },
        data: () => ({ name: '', clicks: 0, on: false, size: 1 }),
      }</script>`,
  }
  const site = useSite(way, {
    ...smallApp(pages, { compat: 'elentrajs' }),
    'index.html': indexPage({ head: `<script type="importmap">${JSON.stringify({ imports })}</script>` }),
    'vendor/element-plus.min.js': installedFile('element-plus/dist/index.full.min.mjs'),
  })

  test('<script setup> keeps the behaviour of Vue 3, and can bind a child from Vue 2', async () => {
    const page = await site.open('#/Modern')
    await page.click('p[data-off=false]')
    await page.fill('input', '5')
    await page.click('button')
    await text(page, 'output').toBe('number 2')
    await text(page, 'p').toBe('10')
    expect([page.errors, page.warnings]).toEqual([[], []])
  })

  test('a file from Vue 2 can use a library and a component of Vue 3', async () => {
    const page = await site.open('#/Old')
    await page.fill('.el-input input', 'Ada')
    await page.click('button.go')
    await page.getByText('Toggle').click()
    await page.click('.el-select')
    await page.getByRole('option', { name: 'Size 2' }).click()
    await text(page, 'output').toBe('Ada 1 true 2')
    expect([page.errors, page.warnings]).toEqual([[], []])
  })
})

/** Runs in the page. The built-ins that Prototype.js touches, as a flat list of their members. */
function builtIns() {
  const owners = [Array, Object, String, Function, Number, Element, HTMLElement, Event].flatMap((type) => [
    type,
    type.prototype,
  ])
  return owners.flatMap((owner) =>
    Object.values(Object.getOwnPropertyDescriptors(owner)).map(({ value }) => value ?? null),
  )
}

describe.each(ways)('Prototype.js without compat, %s', (way) => {
  const pages = {
    List: `<template><ul><Item v-for="item in items" :key="item" :label="item" v-bind="{ visible: 'yes' }" /></ul>
        <Transition><p v-if="items.length < 3" @click="items.push('c')">Add</p></Transition><view-link to="Typed">Next</view-link></template>
      <script>module.exports = { components: { Item: use('./Item.vue') }, data: () => ({ items: ['a', 'b'] }) }</script>
      <style scoped>ul { color: v-bind("'rgb(1, 2, 3)'") }</style>`,
    Item: `<script setup>defineProps(['label'])</script><template><li>{{ label }}</li></template>`,
    Typed: `<script lang="ts">export default { name: 'Typed' }</script>
      <script setup lang="ts">enum Size { Big = 2 }
      const { word = 'typed' } = defineProps<{ word?: string }>()</script>
      <template><h1 :class="$style.title">{{ word }} {{ Size.Big }} &hearts;</h1></template><style module>.title { top: 0 }</style>`,
  }
  const site = useSite(way, {
    ...smallApp(pages),
    ...oldLibraries,
    'index.html': indexPage({ head: `${oldScripts}<script>${builtIns}; var before = builtIns()</script>` }),
    'plain.html': indexPage(),
  })

  test("an app works, leaves the page's built-ins as they are, and takes nothing of the migration build", async () => {
    const page = await site.open('#/List')
    await page.click('p')
    await text(page, 'ul').toBe('a\nb\nc')
    expect(await page.locator('li[visible=yes]').count()).toBe(3)
    expect(await page.locator('ul').evaluate((list) => getComputedStyle(list).color)).toBe('rgb(1, 2, 3)')
    await page.click('a')
    await text(page, 'h1').toBe('typed 2 ♥')
    const isUntouched =
      'builtIns().length === before.length && builtIns().every((value, index) => Object.is(value, before[index]))'
    expect(await page.evaluate(`[${isUntouched}, typeof Vue]`)).toEqual([true, 'undefined'])
    expect(site.requests.filter((url) => url.includes('vue-compat'))).toEqual([])

    // Whatever that visit has cached must be right on a page without Prototype.js.
    await page.goto(`${site.url}plain.html#/List`)
    await text(page, 'ul').toBe('a\nb')
    expect([page.errors, page.warnings]).toEqual([[], []])
  })
})

describe.each(ways)('compat with debug, %s', (way) => {
  const Home = `<template><div><child :size="1" /></div></template><script>
    module.exports = { components: { Child: { props: { size: String }, render: (h) => h('b', typeof new Vue().$on) } } }</script>`
  const site = useSite(way, smallApp({ Home }, { compat: 'elentrajs', debug: true }))

  test("gives Vue's own warnings, and none for the habits of Vue 2", async () => {
    const page = await site.open('#/Home')
    await text(page, 'b').toBe('function')
    expect(page.warnings).toEqual([expect.stringContaining('Invalid prop')])
  })
})
