// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { createApp, nextTick, reactive } from 'vue'
import { createI18nDirective } from './i18n-directive.ts'

function mount(template) {
  const state = reactive({ locale: 'en', id: 'one', name: 'A', shown: true })
  const asked = []
  const root = document.createElement('div')
  const translate = (id, variables) => {
    asked.push(id)
    return `${state.locale}:${id}${variables ? `(${variables.name})` : ''}`
  }
  createApp({ template, setup: () => state, components: { Box: { template: '<a><slot /></a>' } } })
    .directive('i18n', createI18nDirective(translate))
    .mount(root)
  const change = async (values) => {
    Object.assign(state, values)
    await nextTick()
    return root.innerHTML
  }
  return { root, change, asked }
}

test.each([
  ['<p v-i18n>\n  one\n</p>', '<p> LOCALE:one </p>'],
  ['<input v-i18n placeholder="one">', '<input placeholder="LOCALE:one">'],
  [
    '<textarea v-i18n placeholder="one">kept</textarea>',
    '<textarea placeholder="LOCALE:one">kept</textarea>',
  ],
  ['<input v-i18n>', '<input>'],
  ['<button v-i18n><i>icon</i> one</button>', '<button><i>icon</i> LOCALE:one</button>'],
  ['<p v-i18n><b>one</b><i v-i18n>two</i></p>', '<p><b>LOCALE:one</b><i>LOCALE:two</i></p>'],
  ['<Box v-i18n>one</Box>', '<a>LOCALE:one</a>'],
])('%j follows the locale', async (template, html) => {
  const { root, change } = mount(template)
  expect(root.innerHTML).toBe(html.replaceAll('LOCALE', 'en'))
  expect(await change({ locale: 'fr' })).toBe(html.replaceAll('LOCALE', 'fr'))
})

test.each([
  ['<p v-i18n="{ name }">{{ id }}</p>', '<p>TEXT</p>'],
  ['<p v-i18n="{ name }"><i></i>{{ id }}</p>', '<p><i></i>TEXT</p>'],
  ['<input v-i18n="{ name }" :placeholder="id">', '<input placeholder="TEXT">'],
  ['<Box v-i18n="{ name }">{{ id }}</Box>', '<a>TEXT</a>'],
])('%j follows its id and its variables', async (template, html) => {
  const { change } = mount(template)
  expect(await change({ name: 'B' })).toBe(html.replace('TEXT', 'en:one(B)'))
  expect(await change({ id: 'two' })).toBe(html.replace('TEXT', 'en:two(B)'))
  expect(await change({ id: 'three', locale: 'fr' })).toBe(html.replace('TEXT', 'fr:three(B)'))
  expect(await change({ locale: 'de' })).toBe(html.replace('TEXT', 'de:three(B)'))
})

test('markup and replacement patterns stay text', async () => {
  const { root, change } = mount('<p v-i18n="{ name }">one</p>')
  await change({ name: '<img src=x> $&' })
  expect([root.textContent, root.querySelector('img')]).toEqual(['en:one(<img src=x> $&)', null])
})

test('an element that is gone is no longer translated', async () => {
  const { change, asked } = mount('<p v-if="shown" v-i18n>one</p>')
  await change({ shown: false })
  await change({ locale: 'fr' })
  expect(asked).toEqual(['one'])
})
