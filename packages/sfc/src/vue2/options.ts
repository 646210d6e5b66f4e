/** Finds a filter where Vue 2 would. Without one, `value | operand` is what Vue 3 takes it for. */
export const FILTER_OPTION = `methods: { ...component.methods,
  $filter(name, operand, value, ...rest) {
    const key = name.replace(/-(\\w)/g, (_, letter) => letter.toUpperCase())
    const find = (owner) => owner && (owner.filters?.[key] ?? owner.filters?.[name] ??
      [owner.extends, ...(owner.mixins ?? [])].map(find).findLast(Boolean))
    const { type, appContext: { mixins, config } } = this.$
    const filter = find(type) ?? find({ mixins }) ?? find({ filters: config.globalProperties.$filters })
    if (filter) return filter(value, ...rest)
    const bits = operand()
    if (Number.isInteger(bits) || typeof bits === "boolean" || typeof bits === "bigint") return value | bits
    throw new Error(type.__file + ' has no filter "' + name + '". Add it to "filters", or call a method.')
  } }`

/** The context of a functional template. One that declares no props gets every attribute as a prop. */
export const FUNCTIONAL_OPTION = `computed: {
  props() {
    if (this.$options.props) return this.$props
    const camel = (name) => name.replace(/-(\\w)/g, (_, letter) => letter.toUpperCase())
    return Object.fromEntries(Object.entries(this.$attrs).map(([name, value]) => [camel(name), value]))
  },
  data() { return { attrs: this.$attrs } },
  parent() { return this.$parent },
  listeners: () => ({}),
  slots() { return () => this.$slots } }`
