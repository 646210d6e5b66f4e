export const MODULES = 8

const range = (count) => Array.from({ length: count }, (_, index) => index)

/** How a file names what it needs and gives its value: ElentraJS's way, or as an ES module. */
export const DIALECTS = {
  use: { need: (name, path) => `const ${name} = use('${path}')`, give: 'module.exports =' },
  esm: { need: (name, path) => `import ${name} from '${path}'`, give: 'export default' },
}

function component({ module, index, children, model }, api, { need, give }) {
  const names = children.map((child) => `Node${child}`)
  const needs = [
    ...names.map((name) => need(name, `./${name}.vue`)),
    need('Model', `../Model/Model${model}.js`),
  ].join('\n')
  const options = `<script>
${needs}
${give} {
  name: 'Node${index}',
  components: { ${names.join(', ')} },
  props: { depth: { type: Number, default: 0 } },
  data() {
    return { open: true, query: '', model: new Model(${index}) }
  },
  computed: {
    rows() {
      return this.model.rows().filter((row) => row.label.includes(this.query))
    },
  },
  methods: {
    toggle() {
      this.open = !this.open
    },
  },
}
</script>`
  const setup = `<script setup>
import { computed, ref } from 'vue'
${needs}
defineProps({ depth: { type: Number, default: 0 } })
const open = ref(true)
const query = ref('')
const model = new Model(${index})
const rows = computed(() => model.rows().filter((row) => row.label.includes(query.value)))
function toggle() {
  open.value = !open.value
}
</script>`
  const typescript = `<script setup lang="ts">
import { computed, ref } from 'vue'
${needs}
interface Row {
  id: number
  label: string
}
withDefaults(defineProps<{ depth?: number }>(), { depth: 0 })
const emit = defineEmits<{ toggle: [open: boolean] }>()
const open = ref(true)
const query = ref<string>('')
const model = new Model(${index})
const rows = computed<Row[]>(() => model.rows().filter((row: Row) => row.label.includes(query.value)))
function toggle(): void {
  open.value = !open.value
  emit('toggle', open.value)
}
</script>`
  return `<template>
  <section class="node m${module}" :class="{ closed: !open }" :data-depth="depth">
    <h2 @click="toggle">{{ model.title }} <small>part ${index}</small></h2>
    <input v-model="query" aria-label="Filter part ${index}" />
    <ul v-if="open">
      <li v-for="row in rows" :key="row.id">{{ row.label }}</li>
    </ul>
    ${names.map((name) => `<${name} :depth="depth + 1" />`).join('\n    ')}
  </section>
</template>

${{ options, setup, typescript }[api]}

<style scoped>
.node { margin: 4px; padding: ${4 + (index % 5)}px; border-left: 3px solid hsl(${index * 9} 60% 50%); }
.node.closed > h2 { opacity: 0.6; }
h2:hover, li:first-child { color: hsl(${index * 9} 60% 30%); }
@media (max-width: 600px) { .node { margin: 0; } }
</style>
`
}

function model(index, data, { need, give }) {
  const parent = index % 10 === 0 ? undefined : index - (index % 10)
  return `${need('data', `./data${data}.json`)}
${parent === undefined ? '' : need('Base', `./Model${parent}.js`)}
${give} class Model${index} ${parent === undefined ? '' : 'extends Base '}{
  constructor(id) {
    ${parent === undefined ? 'this.id = id' : 'super(id)'}
    this.title = data.title + ' ' + id
  }
  rows() {
    return data.rows.map((row) => ({ ...row, label: row.label + ' of ${index}' }))
  }
}
`
}

/** The pages of modules 0 and 1 are trees of 40 components over 10 classes and 5 JSON files, the first times `scale`. */
function moduleFiles(module, scale, api, dialect) {
  const [nodes, models, tables] = [
    [40 * scale, 10 * scale, 5 * scale],
    [40, 10, 5],
  ][module] ?? [4, 2, 1]
  // The tree is four deep at any scale.
  const fanOut = range(20).find((n) => 1 + n + n ** 2 + n ** 3 >= nodes && n >= 3)
  const files = {}
  for (const index of range(nodes)) {
    const children = range(fanOut)
      .map((n) => index * fanOut + n + 1)
      .filter((child) => child < nodes)
    files[`Component/Node${index}.vue`] = component(
      { module, index, children, model: index % models },
      api,
      dialect,
    )
  }
  for (const index of range(models)) files[`Model/Model${index}.js`] = model(index, index % tables, dialect)
  for (const index of range(tables)) {
    const rows = range(3).map((id) => ({ id, label: `Row ${id} in table ${index}` }))
    files[`Model/data${index}.json`] = JSON.stringify({ title: `Table ${index}`, rows }, null, 2)
  }
  return Object.entries(files).map(([path, text]) => [`Module/M${module}/${path}`, text])
}

/** Maps each module's number. */
export function eachModule(make) {
  return range(MODULES).map(make)
}

/** The components, classes and data that every contender shows. */
export function sharedFiles({ api, scale }, dialect) {
  return Object.fromEntries(eachModule((module) => moduleFiles(module, scale, api, dialect)).flat())
}

/** A page around a contender's scripts. */
export function page(body) {
  return `<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>Bench</title><link rel="icon" href="data:,"></head>\n<body>${body}</body></html>\n`
}

/** The layout, from a contender's link and outlet. */
export function layout(link, outlet) {
  return `<template>\n  <nav>${eachModule(link).join(' ')}</nav>\n  <main>${outlet}</main>\n</template>\n`
}
