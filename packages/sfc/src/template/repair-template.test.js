// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { compilers, mountFile } from '../../../../tests/support/components.js'

const files = (template, options = '', attributes = '') => ({
  'App.vue': `<template${attributes}>\n${template}</template>
    <script>module.exports = {
      components: { MyBox: use('./Box.vue'), Field: use('./Field.vue') },
      data: () => ({ word: 'hi', n: 0, items: [1, 2, 3] }),
      ${options}
    }</script>`,
  'Box.vue': `<template><div><slot name="top" :x="1">none</slot>|<slot :x="2" />|<slot name="end" /></div></template>`,
  'Field.vue': `<template><i @dblclick="$emit('update:myTitle', 'new')">{{ myTitle }}</i></template>
    <script>module.exports = { props: ['myTitle'] }</script>`,
})

const onLine2 = (pattern) => expect.stringMatching(new RegExp(`^App\\.vue:2:\\d+: .*${pattern.source}`))

describe.each(compilers)('with the %s compiler', (compiler) => {
  test.each([
    ['<p class="a" class="b">c</p>', '<p class="a">c</p>', /"class" twice/],
    ['<p :id="word" :id="n" />', '<p id="hi"></p>', /":id" twice/],
    ['<p class=a">b</p>', '<p class="a&quot;">b</p>', /Put it in quotes/],
    ['<p class="a"">b</p>', '<p class="a">b</p>', /stray or missing quote/],
    ['<p id="a", class="b" />', '<p id="a" class="b"></p>', /attribute named ,/],
    ['<p id=>a</p>', '<p id="">a</p>', /no value/],
    ['<p>a</b></p>', '<p>a</p>', /closes nothing/],
    ['<div><b>a</div>c', '<div><b>a</b></div>c', /<b> has no end tag/],
    ['<ul><li>a<li>b<li>c</ul>', '<ul><li>a</li><li>b</li><li>c</li></ul>', /<li> has no end tag/],
    ['<div><p>a<p>b</p></div>', '<div><p>a</p><p>b</p></div>', /<p> has no end tag/],
    [
      '<table><tr><td>a<td>b<tr><td>c</table>',
      '<table><tr><td>a</td><td>b</td></tr><tr><td>c</td></tr></table>',
      /no end tag/,
    ],
    ['<p><?php echo 1 ?>a</p>', '<p>a</p>', /"<\?" is ignored/],
    ['<p><style>a{}</style>b</p>', '<p>b</p>', /ignores <style>/],
    ['<p v-text="word">old</p>', '<p>hi</p>', /replaces the content/],
    ['<my-box><b slot="top">a</b>b</my-box>', '<div><b>a</b>|b|</div>', /Write <template #top>/],
    ['<my-box><b slot="top">a</b>b<i slot="top" /></my-box>', '<div><b>a</b><i></i>|b|</div>', /#top/],
    [
      '<my-box><template slot="top" slot-scope="{ x }">{{ x }}</template></my-box>',
      '<div>1||</div>',
      /#top="\{ x \}"/,
    ],
    ['<my-box><template scope="p">{{ p.x }}</template></my-box>', '<div>none|2|</div>', /#default="p"/],
    ['<my-box><b slot-scope="{ x }" v-if="x">{{ x }}</b></my-box>', '<div>none|<b>2</b>|</div>', /#default/],
    [
      '<my-box><b slot="top" v-if="n">a</b><b slot="end" v-else>b</b></my-box>',
      '<div>none||<b>b</b></div>',
      /#top/,
    ],
    [
      '<my-box><b slot="end" v-for="i in 2">{{ i }}</b></my-box>',
      '<div>none||<b>1</b><b>2</b></div>',
      /#end/,
    ],
    [
      `<my-box><b v-for="s in ['top', 'end']" :slot="s">{{ s }}</b></my-box>`,
      '<div><b>top</b>||<b>end</b></div>',
      /#\[s\]/,
    ],
    ['<my-box><b slot="default">a</b>b</my-box>', '<div>none|<b>a</b>b|</div>', /#default/],
    ['<p><template><b /></template></p>', '<p><b></b></p>', /without a directive/],
    ['<b v-for="i in items" v-if="i > 1" :key="i">{{ i }}</b>', '<b>2</b><b>3</b>', /Move v-for/],
    ['<p is="field" my-title="a" />', '<i>a</i>', /is="vue:field"/],
    [`<p :is="'b'" />`, '<b></b>', /<component :is/],
    ['<p is="my-box"><b slot="top" /></p>', '<div><b></b>||</div>', /#top/],
    ['<p><b slot-scope="a" /></p>', '<p><b slot-scope="a"></b></p>', /ignored here/],
    ['<p v-on="$listeners" />', '<p></p>', /v-bind="\$attrs"/],
    ['{{ typeof $scopedSlots }}', 'object', /Use \$slots/],
    ['{{ $children }}', '', /template ref/],
    ['<field inline-template />', '<i inline-template=""></i>', /default slot/],
    ['<p :id.sync="word" />', '<p id="hi"></p>', /one way only/],
  ])('%s renders, with a warning', async (template, expected, warning) => {
    const { html, warnings, errors } = await mountFile(compiler, files(template))
    expect([html(), errors]).toEqual([expected, []])
    expect(warnings).toContainEqual(onLine2(warning))
  })

  test.each([
    [
      '{{ n || word }} {{ 1 | 2 }} {{ (n | items.length) }} {{ "a|b" }} {{ /a|b/.test(word) }}',
      'hi 3 3 a|b false',
    ],
    ['<th scope="col" /><input type=text value = "a">', '<th scope="col"></th><input type="text" value="a">'],
    ['<p v-if="word" v-for="i in 1">{{ i }}</p>', '<p>1</p>'],
    ['<template v-for="i in 2"><b :key="i" /></template>', '<b></b><b></b>'],
    ['<p v-if="n" key="a" /><b v-else key="a" />', '<b></b>'],
    ['<p><b slot="native" /></p>', '<p><b slot="native"></b></p>'],
    [`<x-y><b :slot.attr="'native'" /></x-y>`, '<x-y><b slot="native"></b></x-y>'],
  ])('%s needs no warning', async (template, expected) => {
    const { html, warnings } = await mountFile(compiler, files(template))
    expect([html(), warnings]).toEqual([expected, []])
  })

  test('beside <script setup>, slot= inside a web component is left alone', async () => {
    const text = '<script setup>const a = 1</script><template><sl-card><b slot="top" /></sl-card></template>'
    const { html, warnings } = await mountFile(compiler, text)
    expect([html(), warnings]).toEqual(['<sl-card><b slot="top"></b></sl-card>', []])
  })

  test('filters come from the component, its mixins and $filters, and else are a bitwise or', async () => {
    const template = `<p :id="word | upper">{{ word | wrap('(', ')') | upper | to-length | global }} {{ 4 | n }}</p>`
    const options = `filters: { upper: (text) => text.toUpperCase(), toLength: (text) => text + text.length },
      mixins: [{ filters: { wrap: (text, left, right) => left + text + right } }], methods: { kept: () => 1 }`
    const { html, warnings, component } = await mountFile(compiler, files(template, options), ({ app }) => {
      app.config.globalProperties.$filters = { global: (text) => `${text}!` }
    })
    expect([html(), component.methods.kept()]).toEqual(['<p id="HI">(HI)4! 4</p>', 1])
    expect(warnings).toContainEqual(onLine2(/write "upper\(word\)"/))
  })

  test('a filter that does not exist is an error', async () => {
    const { errors } = await mountFile(compiler, files('{{ word | missing(1) }}'))
    expect(errors[0].message).toBe('App.vue has no filter "missing". Add it to "filters", or call a method.')
  })

  test('.sync, .native, key codes and @hook: work', async () => {
    const { html, fire, warnings } = await mountFile(
      compiler,
      files(
        `<field :my-title.sync="word" @click.native="n += 1" @keyup.13="n += 10" @hook:mounted="n += 100" />{{ n }}`,
      ),
    )
    await fire('i', new Event('dblclick'))
    await fire('i')
    await fire('i', new KeyboardEvent('keyup', { key: 'Enter' }))
    await fire('i', new KeyboardEvent('keyup', { key: 'a' }))
    expect(html()).toBe('<i>new</i>111')
    expect(warnings).toEqual(
      [/v-model:my-title="word"/, /Write @click/, /Write "\.enter"/, /@vue:mounted/].map(onLine2),
    )
  })

  test('a functional template reads its props', async () => {
    const { html, warnings } = await mountFile(compiler, {
      'App.vue': `<script setup>import Tag from './Tag.vue'</script><template><Tag my-text="a" /></template>`,
      'Tag.vue': `\n<template functional><b>{{ props.myText }}</b></template><script>module.exports = { props: ['myText'] }</script>`,
    })
    expect([html(), warnings]).toEqual([
      '<b>a</b>',
      [expect.stringMatching(/^Tag.vue:2:1: .*Remove "functional"/)],
    ])
  })

  test('a functional template without a script takes its attributes as props', async () => {
    const { root } = await mountFile(compiler, {
      'App.vue': `<script setup>import Tag from './Tag.vue'</script><template><Tag my-text="a">b</Tag></template>`,
      'Tag.vue': `<template functional><b>{{ props.myText }} {{ data.attrs['my-text'] }} {{ !!slots().default }}</b></template>`,
    })
    expect(root.textContent).toBe('a a true')
  })

  test('a script that reads what Vue 3 has dropped is warned', async () => {
    const { warnings } = await mountFile(
      compiler,
      files('a', '// $children\nmounted() { return this.$listeners }'),
    )
    expect(warnings).toEqual([expect.stringMatching(/^App.vue:7: \$listeners .*\$attrs/)])
  })
})
