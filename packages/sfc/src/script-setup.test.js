// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { compilers, componentLoader, mountFile } from '../../../tests/support/components.js'
import { failureOf } from '../../../tests/support/memory-server.js'
import { Doubt } from './small/doubt.ts'
import { compileSetup } from './small/script-setup.ts'

const library = {
  'lib.js':
    'export const one = 1; export let count = 0; export const add = () => count++; export default class Money {}',
  'Child.vue': `<script setup>
    defineOptions({ inheritAttrs: false })
    const props = defineProps({ n: { type: Number, default: 7 } })
    const emit = defineEmits(['pick'])
    const hidden = 1
    defineExpose({ shown: 2 })
  </script><template><b @click="emit('pick', props.n)">{{ n }}</b></template>`,
}

/** Each script defines `a`, or the template says what it reads. */
const EVERYDAY = [
  ['a constant', 'const a = 1'],
  ['a ref', `import { ref } from 'vue'\nconst a = ref(1)`],
  [
    'a ref from use()',
    `const { ref, computed: derive } = use('vue')\nconst b = ref(0)\nconst a = derive(() => b.value + 1)`,
  ],
  ['let and var', 'let b = 0\nvar a\na = b + 1'],
  ['patterns', 'const { b: c = [1, 2], a = 1, ...d } = {}'],
  ['an array pattern', 'const [, a] = [0, 1]'],
  [
    'renamed and late imports',
    `const b = 0\nimport Money, { one as a } from './lib.js'\nimport * as all from './lib.js'`,
  ],
  [
    'functions and classes',
    'async function b() { await 1 }\nclass C { static d = 1 }\nfunction* e() {}\nconst a = C.d',
  ],
  ['await inside an arrow', 'const b = async () => await 1\nconst a = 1'],
  [
    'text that looks like code',
    '// const a = 2\nconst b = `\nconst a = ${3}`; const c = /[{]defineModel/; const a = 1 /* , */',
  ],
  ['a name that hides a global', 'const Error = 1; const a = Error'],
  ['an import in defineProps', `import { one } from './lib.js'\ndefineProps({ a: { default: one } })`],
  ['a key that is also a local', 'const type = 0\ndefineProps({ a: { type: Number, default: 1 } })'],
  ['destructured props', 'const { a = 1 } = defineProps({ a: Number })'],
  ['a model', 'const a = defineModel({ default: 1 })'],
  ['import.meta', `const a = +import.meta.url.endsWith('App.vue')`],
]

const HARD = [
  ['await', 'const a = await Promise.resolve(1)'],
  ['await before a bracket', 'let a = 0\nif (true) { a = await (1) }'],
  ['several declarators', 'const b = 0, a = 1'],
  ['a nested pattern', 'const { b: { a } } = { b: { a: 1 } }'],
  ['the rest of the props', 'const { a = 1, ...b } = defineProps({ a: Number })'],
  ['a model with a getter', 'const a = defineModel({ get: () => 1 })'],
  ['a literal in defineProps', 'const b = 1\ndefineProps({ a: { default: b } })'],
  [
    'use() in defineProps',
    `const Money = use('./lib.js')\nconst { h } = use('vue')\ndefineProps({ m: Money, a: { default: h ? 1 : 0 } })`,
  ],
  ['a named function expression', 'const b = function a() {}\ndefineProps({ a: { default: 1 } })'],
]

test.each(EVERYDAY)('the small compiler takes %s', (_, script) => {
  expect(compileSetup(script).code).toContain('module.exports')
})

test.each(HARD)('the small compiler leaves %s to the large one', (_, script) => {
  expect(() => compileSetup(script)).toThrow(Doubt)
})

describe.each(compilers)('with the %s compiler', (compiler) => {
  const mount = async (text, files) => {
    const mounted = await mountFile(compiler, { ...library, ...files, 'App.vue': text })
    await expect.poll(() => mounted.html() || mounted.errors[0]).toBeTruthy()
    return mounted
  }

  test.each([...EVERYDAY, ...HARD])('%s', async (_, script) => {
    const { html, errors } = await mount(`<script setup>${script}</script><template>{{ a }}</template>`)
    expect([html(), errors]).toEqual(['1', []])
  })

  test('components, directives, events, models and template refs', async () => {
    const { html, fire, root } = await mount(`<script setup>
      import { ref, useTemplateRef } from 'vue'
      import { add, count } from './lib.js'
      const MyChild = use('./Child.vue')
      const kit = { Part: MyChild }
      const vMark = (element, { value }) => (element.title = value)
      const text = ref('')
      const picked = ref(0)
      const child = ref()
      const field = useTemplateRef('input')
      let plain = 0
    </script>
    <template>
      <my-child ref="child" id="dropped" @pick="picked += $event; plain++; add()" /><kit.Part :n="2" />
      <input ref="input" v-model="text" v-mark="picked">
      {{ text }} {{ plain }} {{ count }} {{ child?.shown }} {{ child?.hidden }} {{ field?.tagName }}
    </template>`)
    await fire('b')
    root.querySelector('input').value = 'typed'
    await fire('input', new Event('input'))
    expect(html()).toBe('<b>7</b><b>2</b><input title="7"> typed 1 1 2  INPUT')
  })

  test('a prop may be a component', async () => {
    const text = `<script setup>defineProps({ Tag: { default: 'em' } })</script><template><Tag /></template>`
    expect((await mount(text)).html()).toBe('<em></em>')
  })

  test.each([
    ['module.exports', `module.exports = { name: 'Mine', data: () => ({ c: 3 }) }`],
    ['export default', `export default { name: 'Mine', data: () => ({ c: 3 }) }`],
  ])('a companion script with %s, before or after', async (_, exported) => {
    const companion = `<script>\nconst b = 2\n${exported} // end\n</script>\n`
    const setup = '<script setup>\nconst a = b - 1\n</script>\n'
    for (const scripts of [companion + setup, setup + companion, (setup + companion).replace(/>\n/g, '>')]) {
      const { html, component } = await mount(`${scripts}<template>{{ a }}{{ b }}{{ c }}</template>`)
      expect([html(), component.name]).toEqual(['123', 'Mine'])
    }
  })

  test('prop types come from other files', async () => {
    const text = `<script setup lang="ts">
      import { Props } from './types'
      import type { Events } from './events.js'
      import { one } from './lib.js'
      const props = withDefaults(defineProps<Props>(), { label: 'none' })
      defineEmits<Events>()
    </script><template>{{ (props as Props).label }} {{ open }} {{ one }}</template>`
    const { html, component } = await mount(text, {
      'types/index.ts': `import type { Base } from '../Base.vue'\nexport interface Props extends Base { label?: string }`,
      'Base.vue': '<script lang="ts">export interface Base { open?: boolean }</script>',
      'events.d.ts': 'export type Events = { close: [] }',
    })
    expect([html(), Object.keys(component.props), component.emits]).toEqual([
      'none false 1',
      ['label', 'open'],
      ['close'],
    ])
  })

  test('an edit to a file of types is seen', async () => {
    const text = `<script setup lang="ts">import type { P } from './p'; defineProps<P>()</script><template>a</template>`
    for (const name of ['first', 'second']) {
      const { component } = await mount(text, { 'p.ts': `export type P = { ${name}?: string }` })
      expect(Object.keys(component.props)).toEqual([name])
    }
  })

  test.each([
    ['a missing file', {}, { filename: 'App.vue', line: 3, message: expect.stringContaining('"./p"') }],
    [
      'a syntax error',
      { 'p.ts': '\nexport type P = {' },
      { filename: 'p.ts', line: 2, code: 'SYNTAX_ERROR' },
    ],
    [
      'a type that is too hard',
      { 'p.ts': '\n\nexport type P = 1 extends 2 ? {} : {}' },
      { filename: 'p.ts', line: 3 },
    ],
  ])('imported types name the place of %s', async (_, files, expected) => {
    const text = `<script setup lang="ts">\nimport type { P } from './p'\ndefineProps<P>()</script>`
    const { loader } = componentLoader(compiler, { ...files, 'App.vue': text })
    expect(await failureOf(loader.load('App.vue'))).toMatchObject(expected)
  })

  const MARK = 'globalThis.stacks.push(new Error().stack)'
  test.each([
    [
      'a plain script',
      `<template>a</template>\n<script>\n\n${MARK}\nexport default {\n  created() { ${MARK} } }</script>`,
    ],
    ['TypeScript', `<template>a</template>\n<script lang="ts">\ninterface A {\n a: 1 }\n${MARK}</script>`],
    [
      'an everyday <script setup>',
      `<template>\na\n</template>\n<script setup>\nimport {\n ref,\n} from 'vue'\n${MARK}\nconst p = defineProps({\n a: String,\n})\n${MARK}\n</script>`,
    ],
    [
      'a <script setup> that Vue rearranges',
      `<script setup lang="ts">${MARK}\n// note\nimport { ref } from 'vue' // note\ninterface P {\n  a?: 1\n}\n/** note\n */\nconst { a } = defineProps<P>()\n` +
        `const s = \`x\n\n  y\`\n${MARK} // note\nconst b = await\n  1; ${MARK}\nawait Promise.all([\n  await 2,\n])\nconst m = defineModel({\n  default: 1,\n})\n` +
        `if (s === 'x\\n\\n  y') ${MARK}\n</script>\n<template>a</template>\n<style>a { top: v-bind(b) }</style>`,
    ],
    [
      'a companion before',
      `<script>\nimport 'vue'\nexport default\n{ created() { ${MARK} } }\n${MARK}\n</script>\n<script setup>\nimport { h } from 'vue'\n${MARK}\n</script><template>a</template>`,
    ],
    [
      'a companion after',
      `<template>a</template><script setup>\n${MARK}\n</script>\n<script>\n${MARK}\n</script>`,
    ],
    [
      'a companion after nothing',
      `<template>a</template><script setup>\ndefineProps(['a'])\n</script>\n<script>\n${MARK}\n</script>`,
    ],
  ])('a stack trace has the lines of %s, with any line end', async (_, text) => {
    const expected = text.split('\n').flatMap((line, index) => (line.includes(MARK) ? [index + 1] : []))
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      globalThis.stacks = []
      await mount(text.replaceAll('\n', lineEnd))
      const lines = globalThis.stacks.map((stack) => Number(/App\.vue:(\d+)/.exec(stack)[1]))
      expect(lines.sort((a, b) => a - b)).toEqual(expected)
    }
  })
})
