// What the generated components import. It is loaded as a file of the app.
import { createApp, h, nextTick, reactive, watch } from 'vue'

let log = []

export const one = 1

/** Writes a line into the trace. */
export function note(...values) {
  log.push(JSON.stringify(values, (_, value) => (value instanceof Event ? value.type : value)))
}

export const vMark = (_element, { value }) => note('v-mark', value)

/** A child that tells when its `value` is another object, and that passes it on to its slots. */
export const Probe = {
  name: 'Probe',
  props: ['value', 'modelValue', 'pick', 'count'],
  emits: ['pick', 'update:modelValue'],
  setup(props, { emit, slots }) {
    watch([() => props.value, () => props.pick], () => note('Probe has a new value'))
    const onDblclick = () => {
      emit('pick', 1)
      emit('update:modelValue', props.modelValue + 1)
    }
    const content = () => Object.values(slots).map((slot) => slot({ value: props.value }))
    return () => h('section', { onDblclick }, [JSON.stringify(props), ...content()])
  },
}

const fire = (element, type) => element.dispatchEvent(new Event(type))

/** Mounts a component, uses it, and gives each render, watcher, event and state of the DOM in order. */
export async function trace(component) {
  log = []
  const root = document.createElement('div')
  const props = reactive({
    onSend: (value) => note('sent', value),
    'onUpdate:modelValue': (value) => (props.modelValue = value),
  })
  const app = createApp(() => h(component, props, { default: ({ value }) => JSON.stringify(value) }))
  app.config.errorHandler = (error) => log.push(`error: ${error.message}`)
  app.config.warnHandler = () => {}
  let instances = 0
  app.mixin({
    beforeCreate() {
      this.$.number = ++instances
    },
    updated() {
      log.push(`${this.$.number} rendered`)
    },
  })

  const each = (selector, action) => () => root.querySelectorAll(selector).forEach(action)
  const countUp = () => fire(root.querySelector('button'), 'click')
  const typeWithoutEvent = each('input', (input) =>
    Object.assign(input, { value: 'typed', checked: !input.checked }),
  )
  const steps = [
    () => app.mount(root),
    countUp,
    typeWithoutEvent,
    countUp,
    each('section', (probe) => fire(probe, 'dblclick')),
    () => Object.assign(props, { title: 'b', flag: '' }),
    each('button, div', (element) => fire(element, 'click')),
    typeWithoutEvent,
    each('input', (input) => fire(input, input.type === 'checkbox' ? 'change' : 'input')),
    () => Object.assign(props, { title: undefined, flag: false, modelValue: 8 }),
    each('button, section', (element) => fire(element, 'click')),
    countUp,
  ]
  for (const step of steps) {
    step()
    await nextTick()
    const inputs = [...root.querySelectorAll('input')].map(({ value, checked }) => [value, checked])
    log.push(root.innerHTML.replaceAll('<!--v-if-->', '<!---->'), JSON.stringify(inputs))
  }
  app.unmount()
  return log
}
