// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { compilers, mountFile } from '../../../tests/support/components.js'

describe.each(compilers)('with the %s compiler', (compiler) => {
  test('an Options API component with a child in <script setup>', async () => {
    const { html } = await mountFile(compiler, {
      'App.vue': `<template><p>{{ a }} <Child :n="2" /></p></template>
        <script>module.exports = { components: { Child: use('./Child.vue') }, data: () => ({ a: 1 }) }</script>`,
      'Child.vue': `<script setup>
        import { computed } from 'vue'
        const props = defineProps({ n: Number })
        const double = computed(() => props.n * 2)
        </script><template><b>{{ n }} {{ double }}</b></template>`,
    })
    expect(html()).toBe('<p>1 <b>2 4</b></p>')
  })
})
