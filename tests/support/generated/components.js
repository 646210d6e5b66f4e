// Seeded components that mix every kind of binding with every way of using one. Both compilers must run them alike.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'

const one = (...choices) =>
  fc.oneof(...choices.map((choice) => (typeof choice === 'string' ? fc.constant(choice) : choice)))

/** A template literal whose substitutions are generators. */
const text = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values))

const some = (part, maxLength, separator) =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(separator))

/** Values of `const free`, one or more for each kind of binding that Vue tells apart. */
const FREE = one(
  '5',
  '-1 + 2',
  '`a${1}`',
  'true ? 1 : 2',
  '[1]',
  '({ a: 1 })',
  'one + 1',
  'one || 2',
  'one',
  '/a/.source',
  'ref(3)',
  'shallowRef([])',
  'reactive({ a: 1 })',
  'computed(() => count.value > 1)',
  'count',
  'toRef(state, "n")',
  'Math.max(1, 2)',
  'new Set([1]).size',
  'one ? count : 0',
  'null ?? count',
  'typeof count',
)

/** Each gives `title`, `flag`, `model` and `emit`. */
const JAVASCRIPT_MACROS = text`${one(
  `defineProps({ title: { type: String, default: 'none' }, flag: Boolean })`,
  `const props = defineProps(['title', 'flag'])\nwatch(() => props.title, note)`,
  `const { title = 'none', flag } = defineProps({ title: String, flag: Boolean })\nwatch(() => ({ title }), note)`,
  `const { title: heading = String(1), flag = true } = defineProps(['title', 'flag'])\nwatch(() => heading, note)`,
)}
${one(
  'const model = defineModel()',
  'const model = defineModel({ type: Number, default: 4 })',
  `const [model, modifiers] = defineModel('other', { default: 1 })`,
)}
const emit = defineEmits(['send'])`

const TYPESCRIPT_MACROS = text`${one(
  'defineProps<{ title?: string; flag?: boolean }>()',
  `interface Props { title?: 'a' | 'b' | null\n flag?: boolean | string }\nconst props = withDefaults(defineProps<Props>(), { title: 'a' })`,
  `type Base = { flag?: Flag }\ninterface Props extends Base { title?: string, pick?: () => void }\nconst { title = 'none' } = defineProps<Props>()`,
  `const { title, flag = true, rows = [1] } = defineProps<Shared>()\nwatch((): unknown => [title, rows], note)`,
)}
${one(
  'const model = defineModel<number>()',
  `const model = defineModel<boolean | number>('other')`,
  'const model = defineModel<number[]>({ default: () => [1] })',
)}
${one(
  'const emit = defineEmits<{ send: [value: unknown] }>()',
  `const emit = defineEmits<{ (event: 'send' | 'other', value: unknown): void }>()`,
)}`

const setup = (lang, types, macros) => text`<script setup${fc.constant(lang)}>
import { computed, reactive, ref, shallowRef, toRef, watch } from 'vue'
import NameTag from './NameTag.vue'
import * as kit from './kit.js'
import { one, note, Probe, vMark } from './kit.js'
${fc.constant(types)}
const count = ref(0)
const word = ref('a')
const list = ref([1, 2])
const state = reactive({ n: 0 })
const nameTag = ref(null)
const LIMIT = 3
const choices = ['tea', 'milk']
let plain = 0
const free = ${FREE}
const { part = 1, ...rest } = { part: count, other: 2 }
const twice = (value) => [value, value]
function add() { count.value++ }
${macros}
</script>`

const OPTIONS = `<script>
import NameTag from './NameTag.vue'
import { note, Probe, vMark } from './kit.js'
export default {
  components: { NameTag, Probe, 'kit.Probe': Probe },
  directives: { mark: vMark },
  props: { title: String, flag: Boolean },
  emits: ['send'],
  data: () => ({ count: 0, word: 'a', list: [1, 2], state: { n: 0 }, plain: 0, model: 0, LIMIT: 3, choices: ['tea'] }),
  computed: { free() { return this.count > 1 }, part: () => 1, rest: () => ({}), one: () => 1 },
  methods: { note, twice: (value) => [value, value], add() { this.count++ }, emit(...values) { this.$emit(...values) } },
}
</script>`

const NAMES = 'count word list state.n LIMIT choices plain free part rest one title flag model'.split(' ')
const CONSTANTS = [
  '5',
  `'tea'`,
  'null',
  'undefined',
  'true',
  'Math.PI',
  'Infinity',
  '[]',
  `['tea', 'milk']`,
  '({ a: 1 })',
]

function expression(locals, depth = 2) {
  const leaf = one(one(...NAMES), one(...CONSTANTS), ...locals)
  if (depth === 0) return leaf
  const inner = expression(locals, depth - 1)
  const compound = one(
    text`[${inner}, ${inner}]`,
    text`({ a: ${inner}, count })`,
    text`({ [word]: ${inner}, ...state })`,
    text`(${inner} ${one('+', '===', '&&', '||', '??')} ${inner})`,
    text`(${inner} ? ${inner} : ${inner})`,
    text`!${inner}`,
    text`\`a\${${inner}}\``,
    text`${one('twice', 'String', 'JSON.stringify')}(${inner})`,
    text`(${inner})?.length`,
    text`[1, 2].map((count) => [count, ${inner}])`,
  )
  return one(leaf, compound)
}

function handler(value) {
  return one(
    'add',
    'add()',
    'count++',
    'state.n += 2',
    'plain++',
    'note',
    'model = count',
    'list.push(count + 9)',
    'list = [...list].reverse()',
    `word += 'b'; add()`,
    'if (count < 2) count++',
    '() => { add() }',
    text`note(${value})`,
    text`emit('send', ${value})`,
    '(word) => note(typeof word, count)',
  )
}

function markup(locals, depth) {
  const value = expression(locals)
  const listener = handler(value)
  const common = [
    text`:class="${value}"`,
    text`:style="{ top: ${value} }"`,
    text`:title="${value}"`,
    text`v-bind="{ lang: ${value} }"`,
    text`v-show="${value}"`,
    text`v-mark="${value}"`,
    text`:key="String(${value})"`,
    text`:[word]="${value}"`,
    text`@click="${listener}"`,
    // Within a loop, Vue shares one cached node among the rows.
    ...(locals.length > 0 ? [] : [one('v-once', text`v-memo="[${value}]"`)]),
  ]
  const attributes = (...own) =>
    fc
      .tuple(fc.subarray(common, { maxLength: 2 }), fc.subarray(own))
      .chain((lists) => fc.tuple(...lists.flat()))
      .map((all) => all.join(' '))
  const probe = attributes(
    text`:value="${value}"`,
    text`@pick="${listener}"`,
    one('v-model="count"', ':count', `:pick="() => 1"`),
  )
  const leaf = one(
    text`{{ ${value} }}`,
    text`<button ${attributes()}>{{ ${value} }}</button>`,
    text`<button @click${one('', '.once', '.stop')}="${listener}" />`,
    text`<input ${attributes(one(text`:value="${value}"`, ':value="5"', 'v-model="word"', 'v-model.number="state.n"'))}>`,
    text`<input type="checkbox" ${one(text`:checked="${value}"`, 'v-model="list" :value="7"')}>`,
    text`<${one('Probe', 'kit.Probe', 'NameTag', 'name-tag', 'name-tag ref="nameTag"')} ${probe} />`,
    text`<component :is="${one(`'b'`, `flag ? 'i' : 'b'`)}" ${attributes()} />`,
    text`<slot :value="${value}">{{ ${value} }}</slot>`,
  )
  if (depth === 0) return leaf

  const children = (...names) => some(markup([...locals, ...names], depth - 1), 2, '')
  const [plain, inLoop, inSlot] = [children(), children('item', 'index'), children('given')]
  return one(
    leaf,
    leaf,
    text`<div ${attributes()}>${plain}</div>`,
    text`<div v-if="${value}">${plain}</div><template v-else>${plain}</template>`,
    text`<${one('div', 'Probe')} v-for="(item, index) in ${one('list', 'choices', 'LIMIT', '2', '[1, 2]', '[count]')}" ${one('', ':key="item"')}>${inLoop}</>`.map(
      closed,
    ),
    text`<${one('Probe', 'NameTag')} ${probe} ${one('', 'v-slot="{ unused }"')}>${plain}</>`.map(closed),
    text`<Probe><template #${one('default', '[word]')}="{ value: given = ${expression([], 1)} }" ${one('', 'v-if="flag"')}>${inSlot}</template></Probe>`,
  )
}

/** Gives an element's last tag, `</>`, the name of its first. */
function closed(element) {
  return `${element.slice(0, -1)}${/\w+/.exec(element)[0]}>`
}

const component = text`${one(
  OPTIONS,
  setup('', '', JAVASCRIPT_MACROS),
  setup(' lang="ts"', `import type { Flag, Shared } from './types'`, TYPESCRIPT_MACROS),
)}
<template><main><button @click="count++">{{ count }}</button>${some(markup([], 2), 4, '\n')}</main></template>
${one('', '<style scoped>main { top: v-bind(count) }</style>')}`

/** The files that every generated component needs beside it. `kit.js` exports `trace`, which runs one. */
export const companions = {
  'kit.js': readFileSync(`${import.meta.dirname}/kit.js`, 'utf8'),
  'types.ts':
    'export type Flag = boolean\nexport interface Shared { title?: string; flag?: Flag; rows?: number[] }',
  'NameTag.vue': `<script setup>
import { watch } from 'vue'
import { note } from './kit.js'
const props = defineProps(['value', 'pick'])
watch(() => props.value, () => note('NameTag has a new value'))
</script>
<template><em>{{ value }}<slot /></em></template>`,
}

/** The text of some components, by file name. */
export function generateComponents(seed, count) {
  const texts = fc.sample(fc.noBias(component), { seed, numRuns: count })
  return Object.fromEntries(texts.map((source, index) => [`Case${index}.vue`, source]))
}
