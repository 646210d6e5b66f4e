// Unit tests run Vue's compiler as built for Node. These are the cases in which its browser build knows less.
import { describe, expect, test } from 'vitest'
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
  NoSemicolons: [
    counter(
      '<button>{{ count }}</button>',
      'add()\nconst step = 2\n;[step].forEach(add)\nadd()\ndefineEmits([])\n;(() => add())()',
    ),
    '4',
  ],
}

describe.each(ways)('either compiler, %s', (way) => {
  const site = useSite(
    way,
    smallApp(Object.fromEntries(Object.entries(cases).map(([name, [file]]) => [name, file]))),
  )

  // For hot updates the template is not inlined. Vue then overwrites the value, and warns of it.
  const names = Object.keys(cases).filter((name) => way !== 'dev' || name !== 'RefBesideValue')

  test.each(names)('%s', async (name) => {
    const page = await site.open(`#/${name}`)
    await page.locator('button').first().click()
    await expect.poll(() => page.locator('p').first().textContent()).toBe(cases[name][1])
    expect(page.errors).toEqual([])
  })
})
