// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { compilers, componentLoader, mountFile } from '../../../tests/support/components.js'
import { failureOf } from '../../../tests/support/memory-server.js'
import { compileVue } from './compile-vue.ts'

const host = {
  settings: {},
  find: async () => undefined,
  read: async () => '',
  preprocess: async () => undefined,
}

describe.each(compilers)('with the %s compiler', (compiler) => {
  const render = async (files, prepare) => {
    const { html, errors, warnings } = await mountFile(compiler, files, prepare)
    expect([...errors, ...warnings]).toEqual([])
    return html()
  }
  const failure = (files) =>
    failureOf(
      componentLoader(compiler, typeof files === 'string' ? { 'App.vue': files } : files).loader.load(
        'App.vue',
      ),
    )

  test.each([
    ['module.exports', `<script>module.exports = { data: () => ({ a: 1 }) }</script>`],
    ['export default', `<script>export default { computed: { a: () => 1 } }</script>`],
    [
      'what setup() returns',
      `<script>const { ref } = use('vue'); export default { setup: () => ({ a: ref(1) }) }</script>`,
    ],
    ['TypeScript', `<script lang="ts">export default { data: (): { a: number } => ({ a: 1 }) }</script>`],
    [
      'custom blocks',
      `<docs><script>use('./No')</script></docs><i18n>{"a":</i18n><script setup>const a = 1</script>`,
    ],
    ['empty blocks', `<script></script><script setup>const a = 1</script><style></style>`],
  ])('renders %s', async (_, script) => {
    expect(await render(`<template><p>{{ a }}</p></template>${script}`)).toBe('<p>1</p>')
  })

  test.each([
    ['only a template', '<template>a<br>b</template>', 'a<br>b'],
    ['an empty template', '<template></template>', ''],
    ['a script without a default', '<template>a</template><script>export const b = 1</script>', 'a'],
    ['only a script', `<script>module.exports = { render: () => 'a' }</script>`, 'a'],
    ['comments', '<!-- a --><template><!-- b --><p>c</p></template>', '<p>c</p>'],
    [
      'entities',
      '<template><p title="a&amp;b=1&c=2">&lt;&hearts;&#x41;&copy</p></template>',
      '<p title="a&amp;b=1&amp;c=2">&lt;♥A©</p>',
    ],
    ['a comparison that looks like a tag', '<template>{{ 1 <Infinity && 2 }}</template>', '2'],
    [
      'the globals that Vue allows',
      '<template>{{ Math.max(1, 2) }} {{ typeof window }} {{ typeof module }}</template>',
      '2 undefined undefined',
    ],
    ['v-pre', '<template><p v-pre :a="b">{{ c | d }}</p></template>', '<p :a="b">{{ c | d }}</p>'],
    [
      'a method named use',
      `<template>{{ use('x') }}</template><script>export default { methods: { use: (a) => a } }</script>`,
      'x',
    ],
    [
      'types in the template',
      '<template>{{ (1 as number).toFixed(1) }}</template><script lang="ts">export default {}</script>',
      '1.0',
    ],
    [
      'a union, which is no filter',
      `<template><p :title="size as string | undefined">{{ size! satisfies null | String }}</p></template>
      <script setup lang="ts">const size = 'big'</script>`,
      '<p title="big">big</p>',
    ],
  ])('renders %s', async (_, text, html) => {
    expect(await render(text)).toBe(html)
  })

  test('reads names with _ and $ from the component', async () => {
    const text = `<template>{{ _a() }} {{ _e }} {{ $b }} {{ this.c }} {{ $data._d }}</template>
      <script>export default { methods: { _a: () => 1 }, data: () => ({ c: 4, _d: 5 }) }</script>`
    expect(
      await render(text, ({ app }) => Object.assign(app.config.globalProperties, { _e: 2, $b: 3 })),
    ).toBe('1 2 3 4 5')
  })

  test('a component finds itself by the name of its file', async () => {
    const files = {
      'App.vue': `<template><Tree :n="2" /></template><script>export default { components: { Tree: use('./tree-node.vue') } }</script>`,
      'tree-node.vue': `<script setup>defineProps(['n'])</script><template>{{ n }}<TreeNode v-if="n" :n="n - 1" /></template>`,
    }
    expect(await render(files)).toBe('210')
  })

  test.each([
    ['a script', '<script>export const size = 3; export default {}</script>'],
    ['a companion', '<script>export const size = 3</script><script setup>const a = size</script>'],
    ['a script with src', '<script src="./b.js" />'],
  ])('the named exports of %s can be imported', async (_, script) => {
    const files = {
      'App.vue': `<script setup>import B, { size } from './B.vue'</script><template><B />{{ size }}</template>`,
      'B.vue': `<template>b</template>${script}`,
      'b.js': 'export const size = 3; export default {}',
    }
    expect(await render(files)).toBe('b3')
  })

  test('components that use each other render', async () => {
    const other = (
      name,
    ) => `<script setup>const Other = use('./${name}.vue'); defineProps({ n: { default: 3 } })</script>
      <template>{{ n }}<Other v-if="n" :n="n - 1" /></template>`
    expect(await render({ 'App.vue': other('B'), 'B.vue': other('App') })).toBe('3210')
  })

  test('each block may come from another file, whose paths start there', async () => {
    const { html, component, loader } = await mountFile(compiler, {
      'App.vue':
        '<template src="./parts/a.html" /><script src="./parts/a.js"></script><style scoped src="./parts/a.css" />',
      'Other.vue': '<template>other</template><script src="./parts/a.js" />',
      'parts/a.html': '<img :alt="word" src="./a b.png">',
      'parts/a.js': `export default { data: () => use('./a.json') }`,
      'parts/a.json': '{ "word": "hello" }',
      'parts/a.css': 'img { background: url(b.png) }',
    })
    expect(html()).toMatch(/^<img scoped alt="hello" src="\S+\/app\/parts\/a%20b.png">$/)
    expect(document.head.textContent).toMatch(/url\("\S+\/app\/parts\/b.png"\)/)
    const other = await loader.load('Other.vue')
    expect([other.render === component.render, other.__scopeId]).toEqual([false, undefined])
  })

  test('relative asset URLs start at the file, and others stay', async () => {
    const html = await render(`<template>
      <img src="./a%20b.png?v=1" srcset="./a.png 1x, /b.png 2x,../c.png 3x"><img src="/d.png"><img src="e.png">
      <svg><use href="./f.svg#g" /><use href="#h" /></svg><a href="./i"></a><img :src="require('./j.png')">
    </template>`)
    expect(html.replaceAll(location.origin, '')).toBe(
      '<img src="/app/a%20b.png?v=1" srcset="/app/a.png 1x, /b.png 2x,/c.png 3x"><img src="/d.png"><img src="e.png">' +
        '<svg><use href="/app/f.svg#g"></use><use href="#h"></use></svg><a href="./i"></a><img src="/app/j.png">',
    )
  })

  test('a block in another language goes through the handler of that extension', async () => {
    const text =
      '<template lang="words">\n  hello\n</template><script lang="data">1</script><style lang="vars">p { top: $x }</style>'
    const html = await render(text, ({ loader }) => {
      loader.registerExtension('.words', {
        handle: (_, words) => `<p>{{ a }}${words.replaceAll('\n', '|')}</p>`,
      })
      loader.registerExtension('.data', { handle: (_, a) => `export default { data: () => ({ a: ${a} }) }` })
      loader.registerExtension('.vars', { handle: (_, css) => css.replace('$x', '2px') })
    })
    expect([html, document.head.textContent]).toEqual(['<p>1|hello|</p>', 'p{top: 2px;}'])
  })

  test('slot content takes an attribute only for :slotted', async () => {
    const files = (selector) => ({
      'App.vue': `<script setup>import Box from './Box.vue'</script><template><Box><b /></Box></template>`,
      'Box.vue': `<template><p><slot /></p></template><style scoped>${selector} { top: 0 }</style>`,
    })
    expect(await render(files('b'))).toBe('<p scoped><b></b></p>')
    expect(await render(files(':slotted(b)'))).toBe('<p scoped><b scoped-s></b></p>')
  })

  test.each([
    [
      'no handler',
      '<template>a</template>\n<style lang="scss">a{}</style>',
      'UNKNOWN_EXTENSION',
      2,
      /handler for "\.scss"/,
    ],
    ['JSX', '\n<script lang="tsx">export default () => <a /></script>', 'UNKNOWN_EXTENSION', 2, /"\.tsx"/],
    ['no blocks', '<div>a</div>', 'SYNTAX_ERROR', 1, /needs a <template> or a <script>/],
    ['a block in capitals', '<template>a</template>\n<SCRIPT>a</SCRIPT>', 'SYNTAX_ERROR', 2, /lower case/],
    ['an empty file', '', 'SYNTAX_ERROR', 1, /needs a <template>/],
    [
      'two templates',
      '<template>a</template>\n<template>b</template>',
      'SYNTAX_ERROR',
      2,
      /only one <template>/,
    ],
    [
      'an open script',
      '<template>a</template>\n<script>let a',
      'SYNTAX_ERROR',
      2,
      /<script> is never closed/,
    ],
    ['an open {{', '\n<template>{{ a </template>', 'SYNTAX_ERROR', 2, /unfinished \{\{/],
    ['a bad expression', '<template>\n<p>\n{{ a + }}</p></template>', 'COMPILE_ERROR', 3, /Correct "a \+"/],
    ['a bad handler', '<template>\n<p @click="a(">b</p></template>', 'COMPILE_ERROR', 2, /Correct "a\("/],
    ['bad statements', '<template>\n<p @click="a(; b" /></template>', 'COMPILE_ERROR', 2, /Correct "a\(; b"/],
    ['a reserved word', '<template>\n{{ package.name }}</template>', 'COMPILE_ERROR', 2, /reserved word/],
    ['a lone v-else', '<template>\n\n<p v-else /></template>', 'COMPILE_ERROR', 3, /no adjacent v-if/],
    [
      'v-model on an alias',
      '<template>\n<input v-for="a in b" v-model="a"></template>',
      'COMPILE_ERROR',
      2,
      /not writable/,
    ],
    [
      'v-model on a prop',
      `<script setup>defineProps(['a'])</script>\n<template><input v-model="a"></template>`,
      'COMPILE_ERROR',
      2,
      /on a prop/,
    ],
    [
      'a bad v-bind() in CSS',
      `<template>a</template><style>\np { top: v-bind('a +') }</style>`,
      'COMPILE_ERROR',
      2,
      /expression/,
    ],
    [
      'a bad script',
      '<template>a</template>\n<script>\nlet a = = 1</script>',
      'SYNTAX_ERROR',
      3,
      /Unexpected token/,
    ],
    [
      'a bad <script setup>',
      '<template>a</template>\n<script setup>\nlet a = = 1</script>',
      'SYNTAX_ERROR',
      3,
      /Unexpected token/,
    ],
    [
      'an export in <script setup>',
      '<script setup>\n\nexport const a = 1</script>',
      'COMPILE_ERROR',
      3,
      /cannot contain ES module exports/,
    ],
    [
      'a local in defineProps',
      '<script setup>\nlet a\ndefineProps({ b: a })</script>',
      'COMPILE_ERROR',
      3,
      /locally declared/,
    ],
    [
      'src beside <script setup>',
      '\n<script setup src="./a.js" />',
      'COMPILE_ERROR',
      2,
      /no script can have "src"/,
    ],
    [
      'a throw while it loads',
      '<template>a</template>\n<script>\nthrow new Error("no")</script>',
      'EVALUATION_FAILED',
      3,
      /no/,
    ],
  ])('names the line of %s', async (_, text, code, line, message) => {
    expect(await failure(text)).toMatchObject({
      filename: 'App.vue',
      code,
      line,
      message: expect.stringMatching(message),
    })
  })

  test.each([
    ['a style', '<template>a</template><style src="./No.css" />', 'No.css'],
    ['an @import', '<template>a</template><style>@import "No.css";</style>', 'No.css'],
    ['a script', '<script src="No.js" />', 'No.js'],
    ['an import', `<script setup>import No from './No.vue'</script>`, 'No.vue'],
  ])('names %s that is missing, and who asked for it', async (_, text, filename) => {
    expect(await failure(text)).toMatchObject({ code: 'NOT_FOUND', filename, chain: ['App.vue', filename] })
  })

  test('a mistake in an included template names that file', async () => {
    const error = await failure({ 'App.vue': '<template src="a.html" />', 'a.html': '\n{{ + }}' })
    expect(error).toMatchObject({ filename: 'a.html', line: 2 })
  })
})

describe('the output', () => {
  const text = (word, color) => `<script setup>\nimport { ref } from 'vue'\nconst a = ref()\n</script>
    <template><p v-if="a">${word}</p></template><style scoped>p { color: ${color} }</style>`

  test('for a build is strict, and names what it takes from Vue', async () => {
    const { scripts, dependencies } = await compileVue('A.vue', text('a', 'red'), host, { compiler: 'large' })
    expect(scripts.filter(({ code }) => !code.includes('"use strict"') || /\bwith ?\(/.test(code))).toEqual(
      [],
    )
    expect(dependencies).toMatchObject([
      { request: 'vue', line: 2, names: expect.arrayContaining(['ref', 'openBlock']) },
    ])
  })

  test('for hot updates keeps the first script and the scope id across other edits', async () => {
    const before = await compileVue('A.vue', text('a', 'red'), host, { hot: true })
    const after = await compileVue('A.vue', text('b', 'blue'), host, { hot: true })
    expect(after.scripts[0]).toEqual(before.scripts[0])
    expect(after.styles[0][0].replace('blue', 'red')).toBe(before.styles[0][0])
    expect(after.scripts[1].code).toMatch(/function render[^]*"__hmrId":"\w+"/)
  })
})
