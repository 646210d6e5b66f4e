// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { h } from 'vue'
import { compilers, mountFile } from '../../../../tests/support/components.js'

const HINT = `Or set compat: 'elentrajs' in environment.js.`

describe.each(compilers)('with the %s compiler', (compiler) => {
  /** `Probe` shows the names of its attributes and listeners, and sends `update:a` when it is clicked. */
  function mount(text, settings = { compat: 'elentrajs' }) {
    const Probe = (_, { attrs, emit }) =>
      h('i', { onClick: () => emit('update:a', 2) }, Object.keys(attrs).join())
    Probe.inheritAttrs = false
    return mountFile(compiler, text, ({ app, settings: known }) => {
      Object.assign(known, settings)
      app.component('Probe', Probe)
    })
  }
  const file = (template) => `<template>\n${template}\n</template><script>
    export default { data: () => ({ o: { a: 1, id: 'o' } }), filters: { twice: (n) => n * 2 } }</script>`

  test.each([
    ['white space', '<p>\n<b>a</b>\n<!-- b -->\n<b>c  d</b>\n</p>', '<p><b>a</b> <b>c  d</b></p>'],
    [
      'a list of elements',
      '<transition-group>\n<b key="a" />\n<b key="b" />\n</transition-group>',
      '<b></b><b></b>',
    ],
    ['an object after an attribute', '<p id="p" v-bind="o" />', '<p a="1" id="p"></p>'],
    ['a filter', '{{ o.a | twice }}', '2'],
    ['v-for beside v-if', '<b v-for="o in [0, 1]" v-if="o" />', '<b></b>'],
    ['is, for a global component', '<p is="probe" id="a" />', '<i>id</i>'],
    ['.native on an element', '<p @click.native="o.a++" />', '<p></p>'],
    [
      'listeners',
      `<Probe @click.native.once="o.a++" @keyup.native.13="o.a++" @['foo'].native="o.a++" @hook:mounted="o.a++" />`,
      '<i>onClickOnceNative,onKeyupNative,onFooNative,onHook:mounted</i>',
    ],
  ])('compat reads %s as Vue 2 did, without a warning', async (_, template, expected) => {
    const { html, warnings, errors, component } = await mount(file(template))
    expect([html(), warnings, errors, component.__vue2]).toEqual([expected, [], [], true])
  })

  test('v-bind.sync with an object listens to each key', async () => {
    const { html, fire } = await mount(file('<Probe v-bind.sync="o" />{{ o.a }}'))
    await fire('i')
    expect(html()).toBe('<i>a,id,onUpdate:a,onUpdate:id</i>2')
  })

  test('compat still warns of what does not work', async () => {
    const { warnings } = await mount(file('<Probe inline-template />'))
    expect(warnings).toEqual([expect.stringMatching(/"inline-template" .* of the component\.$/)])
  })

  test('<script setup> stays Vue 3 under compat, and its warnings do not name the key', async () => {
    const text = '<script setup>const a = 1</script><template><b />\n<b @click.native="a" /></template>'
    const { html, warnings, component } = await mount(text)
    expect([html(), component.__vue2]).toEqual(['<b></b><b></b>', undefined])
    expect(warnings).toEqual([expect.not.stringContaining('compat')])
  })

  test('without the key, each warning names it', async () => {
    const text = `<template><p @click.native="a">{{ 1 | twice }}</p></template>
      <script>export default { filters: { twice: (n) => n * 2 }, methods: { a() { this.$children } } }</script>
      <style scoped>p >>> b { top: 0 }</style>`
    const { warnings, component } = await mount(text, {})
    expect([warnings, component.__vue2]).toEqual([Array(4).fill(expect.stringContaining(HINT)), undefined])
  })
})
