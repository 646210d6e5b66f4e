import { baseParse, compile } from '@vue/compiler-dom'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { expressionsOf } from '../template/ast.ts'
import { prefixNames } from './prefix-names.ts'

/** The expressions of a template, with their names prefixed; `undefined` if that takes a parser. */
function ours(template) {
  const root = baseParse(template)
  if (!prefixNames(root, (name) => `_ctx.${name}`)) return undefined
  return expressionsOf(root).map(({ content }) => content)
}

function readsOf(code) {
  return new Set(code.match(/_ctx\.[\w$]+/g))
}

const name = fc.constantFrom('a', 'b', 'item', 'é', '$attrs', 'of', 'get')
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''))

const { expression } = fc.letrec((tie) => ({
  member: fc.oneof(
    name,
    join(fc.constantFrom('a', 'class', "'b'", '1'), ': ', tie('expression')),
    join('[', tie('expression'), ']: ', tie('expression')),
    join('...', tie('expression')),
    join(name, '(a) { return a }'),
  ),
  expression: fc.oneof(
    { maxDepth: 3 },
    name,
    fc.constantFrom('1e3', '0xb', "'a, b'", 'null', 'true'),
    join('(', tie('expression'), ')', fc.constantFrom('.', '?.', '\n.'), fc.constantFrom('a', 'new', 'if')),
    join(name, '(', tie('expression'), ', ', tie('expression'), ')'),
    join(tie('expression'), fc.constantFrom(' / ', ' in ', ' /* b */ + ', ' && '), tie('expression')),
    join('(', tie('expression'), ' ? ', tie('expression'), ' : ', tie('expression'), ')'),
    join(fc.constantFrom('typeof ', '!', 'new '), name),
    join('({ ', tie('member'), ', ', tie('member'), ' })'),
    join('[', tie('expression'), ', ...', tie('expression'), ']'),
    join('`a${', tie('expression'), '}{b, ${', tie('expression'), '}`'),
    join('(', name, ' => ', tie('expression'), ')'),
    fc.constant('/a{b}/.test(item)'),
  ),
}))

test("whatever expression it takes comes out as from Vue's own parser", () => {
  const taken = fc
    .sample(expression, { seed: 7, numRuns: 4000 })
    .map((code) => `<p :x="${code}" />`)
    .filter((template) => ours(template))
  expect(taken.length).toBeGreaterThan(1000)
  for (const template of taken) {
    expect(compile(template, { prefixIdentifiers: true }).code).toContain(`x: ${ours(template)[0]}`)
  }
})

test.each([
  '<p v-for="(a, b, c) in list" :key="a" :[b]="c + d" /><i>{{ e }}</i>',
  '<p v-for="a in b" /><i :x="a" />',
  '<p v-for="a in a.b" />',
  '<p v-for="{ a: b, c, ...d } in e">{{ [a, b, c, d] }}</p>',
  '<p v-for="[a, { b: c }] of d">{{ [a, b, c] }}</p>',
  '<p v-if="b" /><p v-else-if="a" v-for="a in c" />',
  '<Box v-slot="{ a }" :x="a"><i :x="b" /></Box>',
  '<Box v-slot="{ a }"><i :x="a" /></Box>',
  '<Box><template #[a]="a"><i /></template><template v-for="c in d" #[c]="b">{{ b + c }}</template></Box>',
  '<p @click="a = $event; b++" @[c]="d" />',
  '<p :x="$event" />',
  '<input v-model="a[b]" v-own:[c]="d" v-memo="[e]" v-show="f" />',
])('%s reads from the component what Vue reads', (template) => {
  const { code } = compile(template, { prefixIdentifiers: true })
  expect(readsOf(ours(template).join(' '))).toEqual(readsOf(code))
})

test.each([
  '<p @click="if (a) (b)" />',
  '<p @click="let a = 1; b(a)" />',
  '<p @click="return" />',
  '<p @click="function (a) {}" />',
  '<p @click="a(arguments)" />',
  '<p :x="{ this }" />',
  '<p :x="package.name" />',
  '<p :id />',
  '<p v-for="{ a = b } in c" />',
  '<Box v-slot="{ [a]: b }" />',
])('%s is left as it is', (markup) => {
  const root = baseParse(`{{ first }}${markup}`)
  expect(prefixNames(root, (name) => `_ctx.${name}`)).toBe(false)
  expect(expressionsOf(root)[0].content).toBe('first')
})
