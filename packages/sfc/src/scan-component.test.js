import { expect, test } from 'vitest'
import { scanComponent } from './scan-component.ts'

test.each([
  [`<script>use('./A'); import B from './B.vue'</script>`, ['./B.vue', './A']],
  [`<script setup generic="T extends A<B>">use('./A')</script><script>use('./B')</script>`, ['./A', './B']],
  [
    `<template src="a.html" /><script src='./a.js'></script><style src="/a.css" />`,
    ['./a.html?raw', './a.js', '/a.css?raw'],
  ],
  [
    `<style>/* @import "no.css"; */ @import url(a.css); @import "https://b/c.css"; @import "/d.css";</style>`,
    ['./a.css?raw'],
  ],
  [`<!-- <script>use('./No')</script> --><script>use('./A')</script>`, ['./A']],
  [`<docs><script>use('./No')</script></docs><script>use('./A')</script>`, ['./A']],
  [
    `<template><template v-if="a > b">use('./No')</template><script>use('./No')</script></template><script>use('./A')</script>`,
    ['./A'],
  ],
  [`<template>{{ a <b }} it's</template><script>use('./A')</script>`, ['./A']],
  [`<template><p class=a">it's</p></template><script>use('./A')</script>`, ['./A']],
  [`<script>const a = '<template>'; use('./A')</script><script setup>use('./B')</script>`, ['./A', './B']],
  [`<script>use('./Unfinished')`, []],
])('%s', (text, requests) => {
  expect(scanComponent(text).requests).toEqual(requests)
})

test.each([
  ['<script>a</script>', undefined],
  ['<script lang="ts">a</script>', undefined],
  ['<script setup>a</script>', 'small'],
  ['<script setup lang="ts">a</script>', 'small'],
  ['<script>a</script><script setup>b</script>', 'large'],
])('%s foresees the compiler %s', (text, setup) => {
  expect(scanComponent(text).setup).toBe(setup)
})
