import { describe, expect, test } from 'vitest'
import { compileVue } from '../compile-vue.ts'

const host = { read: async () => '', preprocess: async () => undefined }

describe.each([{}, { compiler: 'large' }, { hot: true }])('with %j', (options) => {
  async function warningsOf(declaration) {
    const script = `<script setup>import { reactive, ref, useTemplateRef } from 'vue'; ${declaration}</script>`
    const text = `${script}\n<template><form ref="form" /></template>`
    return (await compileVue('A.vue', text, host, options)).warnings
  }

  test.each(['const form = reactive({})', 'const form = {}', "const form = 'a'", 'function form() {}'])(
    'a ref with the name of %s gets a warning',
    async (declaration) => {
      expect(await warningsOf(declaration)).toMatchObject([
        { line: 2, message: expect.stringContaining('Rename') },
      ])
    },
  )

  test.each(['const form = ref()', "const form = useTemplateRef('form')", 'let form', 'const other = {}'])(
    'one beside %s does not',
    async (declaration) => {
      expect(await warningsOf(declaration)).toEqual([])
    },
  )
})
