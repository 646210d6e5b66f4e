// Unit tests run Vue's compiler as it is built for Node. These run what is left of it in dist/browser.
import { describe, expect, test } from 'vitest'
import { companions, generateComponents } from '../support/generated/components.js'
import { useSite, ways } from '../support/site.js'
import { smallApp } from '../support/small-app.js'

const counter = (template, script = '') => `<script setup>
import { reactive, ref, useTemplateRef } from 'vue'
const count = ref(0)
const add = () => count.value++
${script}
</script>
<template><p>${template}</p></template>`
const handled = (code) => [counter(`<button @click="${code}">{{ count }}</button>`), '1']

/** Each component, and its text after a click. */
const cases = {
  SetupTree: [
    counter(
      '<button>{{ n }}</button><setup-tree v-if="n" :n="n - 1" />',
      'defineProps({ n: { default: 2 } })',
    ),
    '210',
  ],
  OptionsTree: [
    `<template><p><button>{{ n }}</button><OptionsTree v-if="n" :n="n - 1" /></p></template>
    <script>module.exports = { props: { n: { default: 2 } } }</script>`,
    '210',
  ],
  RefBesideValue: [
    counter(
      '<button ref="form" @click="add">{{ form.name }} {{ count }}</button>',
      "const form = reactive({ name: 'Ada' })",
    ),
    'Ada 1',
  ],
  TemplateRef: [
    counter(
      '<button ref="box" @click="add">{{ box?.tagName }} {{ count }}</button>',
      "const box = useTemplateRef('box')",
    ),
    'BUTTON 1',
  ],
  CommentBefore: handled('/* why */ add'),
  CommentAfter: handled('add /* why */'),
  LineComment: handled('// why\n add'),
  AccentedParameter: handled('événement => add(événement)'),
  IfStatement: handled('if (count < 1) { count++ } else count--'),
  StatementPerLine: handled('\n count += 2\n count-- // why\n'),
  ModelOfName: [counter('<button @click="add">{{ count }}</button><input v-model="count">'), '1'],
  NoSemicolons: [
    counter(
      '<button>{{ count }}</button>',
      'add()\nconst step = 2\n;[step].forEach(add)\nadd()\ndefineEmits([])\n;(() => add())()',
    ),
    '4',
  ],
}

const beside = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`Module/Site/Component/${name}`, text]))

const pages = {
  ...Object.fromEntries(Object.entries(cases).map(([name, [file]]) => [name, file])),
  Updates: counter(
    `<Picker :choices="['tea', 'milk']" @pick="count++" /><input :value="5"><name-tag ref="nameTag" />{{ count }}`,
    `import NameTag from './NameTag.vue'\nimport Picker from './Picker.vue'\nconst nameTag = ref(null)`,
  ),
  Typed: `<script setup lang="ts">
import type { Flag } from '@/Types'
interface Props { size?: 'big' | 'small'; open?: Flag }
withDefaults(defineProps<Props>(), { size: 'big' })
defineEmits<{ close: [] }>()
const text = defineModel<string>({ default: 'a' })
</script>
<template><p :title="size as string | undefined">{{ open }} {{ text }}</p></template>`,
  Barrel: `<script setup lang="ts">
import type { Props } from '@/Types/all'
defineProps<Props>()
</script>
<template><p>{{ open }}</p></template>`,
  Element: `<script setup>
import { defineCustomElement } from 'vue'
import Badge from './Badge.ce.vue'
customElements.define('x-badge', defineCustomElement(Badge))
</script>
<template><p><b id="outside">a</b><i v-html="'<x-badge count=2></x-badge>'" /></p></template>`,
}

const app = {
  ...smallApp(pages, { pathAliases: { '@': 'Module/Site/Component' } }),
  ...beside({
    ...companions,
    'Types/index.ts': 'export type Flag = boolean',
    'Types/all.ts': `export * from './props.ts'\nexport * from './index.ts'`,
    'Types/props.ts': `import type { Flag } from '@/Types/all'\nexport interface Props { open?: Flag }`,
    'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" />',
    'Badge.ce.vue': `<script setup lang="ts">defineProps<{ count: number }>()</script>
<template><b id="inside">{{ count + 1 }}</b></template>
<style>b { color: rgb(1, 2, 3); background: url(./dot.svg) }</style>`,
    'Picker.vue': `<script setup>
import { ref, watch } from 'vue'
const props = defineProps(['choices'])
const emit = defineEmits(['pick'])
const chosen = ref(props.choices[0])
watch(() => props.choices, ([first]) => (chosen.value = first))
</script>
<template><button @click="chosen = choices[1]; emit('pick')">{{ chosen }}</button></template>`,
  }),
}

const tookLarge = ({ requests }) => requests.some((url) => url.includes('compile-large'))

describe.each(ways)('either compiler, %s', (way) => {
  const site = useSite(way, app)

  test('constants stay the same across renders, and a tag finds its import', async () => {
    const page = await site.open('#/Updates')
    await page.locator('input').fill('12')
    await page.locator('button').click()
    await expect.poll(() => page.locator('p').textContent()).toBe('milk1')
    expect([await page.locator('input').inputValue(), await page.locator('em').count()]).toEqual(['12', 1])
  })

  test('everyday TypeScript needs no large compiler', async () => {
    const page = await site.open('#/Typed')
    await expect.poll(() => page.locator('p[title=big]').textContent()).toBe('false a')
    expect([tookLarge(site), page.errors.filter((error) => !error.includes('404'))]).toEqual([false, []])
  })

  test('a Boolean prop is cast through an alias and a barrel', async () => {
    const page = await site.open('#/Barrel')
    await expect.poll(() => page.locator('p').textContent()).toBe('false')
  })

  test('the styles of a .ce.vue file go into its shadow root, and not to the page', async () => {
    const page = await site.open('#/Element')
    await expect.poll(() => page.locator('#outside').count()).toBe(1)
    const seen = await page.evaluate(async () => {
      const inside = document.querySelector('x-badge').shadowRoot.querySelector('b')
      const { color, backgroundImage } = getComputedStyle(inside)
      const image = await (await fetch(JSON.parse(backgroundImage.slice(4, -1)))).text()
      return [
        inside.textContent,
        color,
        image.slice(0, 4),
        getComputedStyle(document.querySelector('#outside')).color,
      ]
    })
    expect(seen).toEqual(['3', 'rgb(1, 2, 3)', '<svg', 'rgb(0, 0, 0)'])
  })

  // For hot updates the template is not inlined. Vue then overwrites the value, and warns of it.
  const names = Object.keys(cases).filter((name) => way !== 'dev' || name !== 'RefBesideValue')

  test.each(names)('%s', async (name) => {
    const page = await site.open(`#/${name}`)
    await page.locator('button').first().click()
    await expect.poll(() => page.locator('p').first().textContent()).toBe(cases[name][1])
    expect(page.errors).toEqual([])
  })
})

const generated = generateComponents(2, 60)
const tracingPage = `<script setup>
import { trace } from './kit.js'
${Object.keys(generated)
  .map((name, index) => `import Case${index} from './${name}'`)
  .join('\n')}
const traces = []
window.traces = [${Object.keys(generated)
  .map((_, index) => `Case${index}`)
  .join()}]
  .reduce((done, component) => done.then(async () => traces.push(await trace(component))), Promise.resolve())
  .then(() => traces)
</script>
<template><p>Running</p></template>`

/** What the generated components did in the way that ran first. */
let firstTraces

// Vue passes every prop anew to a component that can be hot-updated, so only the other two ways can agree.
describe.each(ways.filter((way) => way !== 'dev'))('generated components, %s', (way) => {
  const site = useSite(way, [smallApp({ Generated: tracingPage }), beside({ ...companions, ...generated })])

  test('render and update as in the other way', { timeout: 150_000 }, async () => {
    const page = await site.open('#/Generated')
    await expect.poll(() => page.locator('p').count(), { timeout: 100_000 }).toBe(1)
    const traces = await page.evaluate(() => window.traces)
    firstTraces ??= traces
    for (const [index, text] of Object.values(generated).entries()) {
      expect(
        traces[index].filter((line) => line.startsWith('error')),
        text,
      ).toEqual([])
      expect(traces[index], text).toEqual(firstTraces[index])
    }
    expect([tookLarge(site), page.errors]).toEqual([false, []])
  })
})
