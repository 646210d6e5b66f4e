// @vitest-environment happy-dom
import { afterEach, expect, test, vi } from 'vitest'
import { createApp, nextTick } from 'vue'
import { vue2Habits } from './vue2-habits.ts'

function mount(component) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const vue = createApp(component)
  vue2Habits({ app: { vue } })
  const root = document.createElement('div')
  return { vue, root, vm: vue.mount(root), warnings: () => warn.mock.calls.map(([message]) => message) }
}

afterEach(() => vi.restoreAllMocks())

test('beforeDestroy and destroyed fire once each, also from mixins and extends', () => {
  const log = []
  const hooks = (name) => ({
    beforeDestroy() {
      log.push(`${name} before ${this.value}`)
    },
    destroyed: () => log.push(`${name} after`),
  })
  const { vue } = mount({
    template: '<p />',
    data: () => ({ value: 1 }),
    extends: hooks('base'),
    mixins: [{ mixins: [hooks('mixin')] }],
    ...hooks('own'),
  })
  expect(log).toEqual([])
  vue.unmount()
  expect(log).toEqual([
    'base before 1',
    'mixin before 1',
    'own before 1',
    'base after',
    'mixin after',
    'own after',
  ])
})

test('$set and $delete change objects and arrays', async () => {
  const { vm, root } = mount({
    template: '<p>{{ Object.keys(map).join() }} {{ list.join() }}</p>',
    data: () => ({ map: { a: 1 }, list: [1, 2, 3] }),
  })
  vm.$set(vm.map, 'b', 2)
  vm.$delete(vm.map, 'a')
  vm.$set(vm.list, 2, 9)
  vm.$delete(vm.list, 0)
  await nextTick()
  expect(root.textContent).toBe('b 2,9')
})

test('old directive hooks run once an element, on those that were there first too', async () => {
  const log = []
  const hook = (name) => (element, binding, vnode) =>
    log.push(`${name} ${element.tagName} ${binding.value} ${vnode.context.count}`)
  const trace = Object.fromEntries(['bind', 'inserted', 'update', 'unbind'].map((name) => [name, hook(name)]))
  const { vm } = mount({
    template: `<Box v-if="count < 2" v-trace="'x'"><b v-trace="count" /></Box><i v-else v-trace="'y'" />`,
    data: () => ({ count: 0 }),
    components: { Box: { template: '<p><slot /></p>' } },
    mixins: [{ directives: { trace } }],
  })
  await expect.poll(() => log).toEqual(['bind B 0 0', 'inserted B 0 0', 'bind P x 0', 'inserted P x 0'])
  log.length = 0
  vm.count++
  await nextTick()
  expect(log).toContain('update B 1 1')
  log.length = 0
  vm.count++
  await nextTick()
  expect(log.toSorted()).toEqual(['bind I y 2', 'inserted I y 2', 'unbind B 1 2', 'unbind P x 2'])
})

test.each(['$on', '$once', '$off', '$destroy'])(
  '%s warns with the file, and the page still renders',
  async (name) => {
    const { root, warnings } = mount({
      __file: 'Old.vue',
      template: '<p>shown</p>',
      created() {
        this[name]('event', () => {})
      },
    })
    await expect.poll(warnings).toEqual([expect.stringContaining(`Old.vue: ${name}() is gone from Vue 3`)])
    expect(root.textContent).toBe('shown')
  },
)

test('v-model on a Vue 2 component warns once, with the names to change', async () => {
  const template = '<i />'
  const { warnings } = mount({
    template: '<New v-model="a" /><Old v-model="a" /><Old v-model="a" /><Check v-model="a" />',
    data: () => ({ a: 1 }),
    components: {
      New: { template, props: ['value', 'modelValue'] },
      Old: { template, __file: 'Old.vue', props: ['value'] },
      Check: { template, name: 'Check', props: ['checked'], model: { prop: 'checked', event: 'change' } },
    },
  })
  await expect
    .poll(warnings)
    .toEqual([
      expect.stringMatching(
        /Old.vue: v-model .* prop "value" and event "input". Rename them to "modelValue"/,
      ),
      expect.stringMatching(/Check: v-model .* prop "checked" and event "change"/),
    ])
})

test('a functional component warns', async () => {
  const { warnings } = mount({ functional: true, template: '<i />' })
  await expect.poll(warnings).toEqual([expect.stringContaining('ignores "functional: true"')])
})

test('a component that is a function giving a promise warns, and a functional one does not', async () => {
  const loader = { load: async () => ({}) }
  const components = { Plain: () => 'text', Later: () => loader.load('Later.vue') }
  const { warnings } = mount({ components, template: '<Plain />' })
  await expect.poll(warnings).toEqual([expect.stringMatching(/"Later".*defineAsyncComponent/)])
})
