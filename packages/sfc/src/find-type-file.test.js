// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { compilers, componentLoader } from '../../../tests/support/components.js'
import { failureOf } from '../../../tests/support/memory-server.js'

const using = (request, type = 'Props') =>
  `<script setup lang="ts">\nimport type { Flag, Props, Spare, Unused, Other } from '${request}'\ndefineProps<${type}>()</script>`
const PROPS = 'export type Flag = boolean\nexport interface Props { open?: Flag }'
const range = (count) => Array.from({ length: count }, (_, index) => index)

describe.each(compilers)('with the %s compiler', (compiler) => {
  async function loaderOf(files, pathAliases = { '@': 'src' }) {
    const loading = componentLoader(compiler, files)
    loading.settings.pathAliases = pathAliases
    await loading.loader.configure({ pathAliases })
    return loading
  }

  test.each([
    ['an alias', '@/types', { 'src/types.ts': PROPS }],
    ['an alias alone', '@', { 'src/index.ts': PROPS }],
    ['a folder', '..', { 'src/index.ts': PROPS }],
    ['the base folder', '../..', { 'index.d.ts': PROPS }],
    ['a path with .js', '../types.js', { 'src/types.d.ts': PROPS }],
    ['a path with .mjs', './types.mjs', { 'src/parts/types.mts': PROPS }],
    ['a path with .ts', './types.ts', { 'src/parts/types.ts': PROPS }],
    ['a component', '@/B.vue', { 'src/B.vue': `<template>b</template><script lang="ts">${PROPS}</script>` }],
    [
      'named exports of another file',
      '@/b',
      {
        'src/b/index.ts': `export type { Flag, Inner as Props } from '@/c'`,
        'src/c.ts': PROPS.replace('Props', 'Inner'),
      },
    ],
    [
      'barrels in a cycle, beside a package and a script without types',
      '@/b',
      {
        'src/b.ts': `export * from 'vue'\nexport * from './plain.js'\nexport type * from './c'\nexport * as all from './d'`,
        'src/c.ts': `export * from './b'\nexport * from './d' // the end`,
        'src/d.ts': PROPS,
      },
    ],
    [
      'a barrel whose own export hides that of a star',
      '@/b',
      {
        'src/b.ts': `export * from './c'\n${PROPS}`,
        'src/c.ts': 'export type Flag = string\nexport type Props = {}',
      },
    ],
  ])('a Boolean prop keeps its type through %s', async (_, request, files) => {
    const { loader, warnings } = await loaderOf({
      ...files,
      'src/parts/A.vue': using(request),
      'src/parts/Inline.vue': using(request, '{ open?: Flag }'),
    })
    for (const name of ['A', 'Inline'])
      expect((await loader.load(`src/parts/${name}.vue`)).props.open.type).toBe(Boolean)
    expect(warnings).toEqual([])
  })

  test('each folder of a barrel costs two requests, however many components read it', async () => {
    const files = Object.fromEntries([
      [
        'src/index.ts',
        range(40)
          .map((n) => `export * from './Part${n}'`)
          .join('\n'),
      ],
      ...range(40).flatMap((n) => [
        [`src/Part${n}/index.ts`, n === 39 ? PROPS : `export type { Props${n} } from './Part.vue'`],
        [`src/Part${n}/Part.vue`, using('..')],
      ]),
    ])
    const { loader, requests } = await loaderOf(files)
    await Promise.all(range(3).map((n) => loader.load(`src/Part${n}/Part.vue`)))
    expect((await loader.load('src/Part3/Part.vue')).props.open.type).toBe(Boolean)
    expect(requests.filter((request) => String(request).includes('.ts')).length).toBeLessThanOrEqual(
      1 + 2 * 40,
    )
  })

  test('a script is still imported by the path that was written', async () => {
    const text = `<script setup lang="ts">import { type Props, a } from '@/b'; const b = 1, c = a; defineProps<Props>()</script>`
    const { loader } = await loaderOf({
      'A.vue': text,
      'src/b.ts': `${PROPS}\nthrow new Error('b has run')\nexport const a = 1`,
    })
    expect(await failureOf(loader.load('A.vue'))).toMatchObject({ filename: 'src/b.ts', line: 3 })
  })

  test.each(['defineProps<Props>()', 'interface Own extends Props {}; defineProps<Own>()'])(
    'without the alias, the error for %s names the key',
    async (code) => {
      const text = `<script setup lang="ts">import type { Props } from '@/b'\n${code}</script>`
      const { loader } = await loaderOf({ 'A.vue': text }, {})
      const { line, message } = await failureOf(loader.load('A.vue'))
      expect([line, message]).toEqual([2, expect.stringMatching(/"@\/b" cannot be read\. .*pathAliases/)])
    },
  )

  test('without the alias, a prop that may lose its casting gets a warning', async () => {
    const { loader, warnings } = await loaderOf({ 'A.vue': using('@/b', '{ open?: Flag }') }, {})
    await loader.load('A.vue')
    expect(warnings).toEqual([expect.stringMatching(/^A\.vue:1.*not cast.*pathAliases/)])
  })

  test('props from a package are refused, with a remedy', async () => {
    const { loader } = await loaderOf({ 'A.vue': using('some-package') })
    expect((await failureOf(loader.load('A.vue'))).message).toMatch(/some-package.*a file of the app/)
  })
})
