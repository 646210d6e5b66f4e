import type { RenderCode } from './backend.ts'

/** What the first finisher gives a component. */
export interface Finish {
  render: RenderCode | undefined
  /** Options with plain values, such as `__scopeId`. */
  options: Record<string, unknown>
  hasFilters: boolean
  functional: boolean
}

/** Finds a filter where Vue 2 would. Without one, `value | operand` is what Vue 3 takes it for. */
const FILTER_METHOD = `$filter(name, operand, value, ...rest) {
    const key = name.replace(/-(\\w)/g, (_, letter) => letter.toUpperCase())
    const find = (owner) => owner && (owner.filters?.[key] ?? owner.filters?.[name] ??
      [owner.extends, ...(owner.mixins ?? [])].map(find).findLast(Boolean))
    const { type, appContext: { mixins, config } } = this.$
    const filter = find(type) ?? find({ mixins }) ?? find({ filters: config.globalProperties.$filters })
    if (filter) return filter(value, ...rest)
    const bits = operand()
    if (Number.isInteger(bits) || typeof bits === "boolean" || typeof bits === "bigint") return value | bits
    throw new Error(type.__file + ' has no filter "' + name + '". Add it to "filters", or call a method.')
  }`

/** The context of a functional template. One that declares no props gets every attribute as a prop. */
const FUNCTIONAL_CONTEXT = `props() {
    if (this.$options.props) return this.$props
    const camel = (name) => name.replace(/-(\\w)/g, (_, letter) => letter.toUpperCase())
    return Object.fromEntries(Object.entries(this.$attrs).map(([name, value]) => [camel(name), value]))
  },
  data() { return { attrs: this.$attrs } },
  parent() { return this.$parent },
  listeners: () => ({}),
  slots() { return () => this.$slots }`

function exporter({ sloppy }: Partial<RenderCode> = {}): string {
  // Only an ES module needs the lexer.
  return sloppy === false ? 'export default' : 'module.exports ='
}

/** The script that gives a component its render function and its generated options. */
export function componentFinisher({ render, options, hasFilters, functional }: Finish): string {
  const additions = [
    render && 'render',
    hasFilters && `methods: { ...component.methods, ${FILTER_METHOD} }`,
    functional && `computed: { ${FUNCTIONAL_CONTEXT} }`,
    JSON.stringify(options).slice(1, -1),
  ]
  // An object that is already another file's component must stay as it is.
  const target = 'component.__file ? { ...component } : component'
  return `${render?.code ?? ''}
${exporter(render)} (component) => Object.assign(${target}, { ${additions.filter(Boolean).join(', ')} })`
}

/** The script that keeps the custom properties of `v-bind()` up to date. `render` gives their values. */
export function variablesFinisher(render: RenderCode): string {
  const helpers = '{ getCurrentInstance, useCssVars }'
  return `${render.code}
${render.sloppy ? `const ${helpers} = use("vue")` : `import ${helpers} from "vue"`}
${exporter(render)} (component) => {
  const { setup } = component
  component.setup = (props, context) => {
    const instance = getCurrentInstance()
    useCssVars((vm) => render.call(vm, vm, [], instance.props, instance.setupState, instance.data, instance.ctx))
    return setup?.(props, context)
  }
  return component
}`
}
