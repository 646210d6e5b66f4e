import { baseParse, compile } from '@vue/compiler-dom'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Doubt } from './doubt.ts'
import { parseTemplate } from './parse-template.ts'

const OPTIONS = {
  prefixIdentifiers: true,
  hoistStatic: true,
  cacheHandlers: true,
  bindingMetadata: { a: 'setup-const', item: 'props' },
}

/** The render function from our trees; `undefined` if the template is handed over. */
function ours(template) {
  const root = baseParse(template, { isNativeTag: (tag) => tag !== 'Box' })
  try {
    parseTemplate(root, false)
  } catch (error) {
    if (error instanceof Doubt) return undefined
    throw error
  }
  return compile(root, OPTIONS).code
}

const babels = (template) => compile(template, OPTIONS).code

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
    fc.constantFrom(
      '1e3',
      '0xb',
      "'a, b'",
      'null',
      'true',
      'undefined',
      'Math.PI',
      'Date?.now()',
      '[]',
      'this',
    ),
    join('(', tie('expression'), ')', fc.constantFrom('.', '?.', '\n.'), fc.constantFrom('a', 'new', 'if')),
    join(name, '(', tie('expression'), ', ', tie('expression'), ')'),
    join(tie('expression'), fc.constantFrom(' / ', ' in ', ' /* b */ + ', ' && '), tie('expression')),
    join('(', tie('expression'), ' ? ', tie('expression'), ' : ', tie('expression'), ')'),
    join(fc.constantFrom('typeof ', '!', 'new '), name),
    join('({ ', tie('member'), ', ', tie('member'), ' })'),
    join('[', tie('expression'), ', ...', tie('expression'), ']'),
    join('`a${', tie('expression'), '}{b, ${', tie('expression'), '}`'),
    join('(', name, ' => ', tie('expression'), ')'),
    join('(({ ', name, ', c = ', tie('expression'), ' }, [d], ...e) => { return ', tie('expression'), ' })'),
    join('(', name, fc.constantFrom(' = ', ' ??= '), tie('expression'), ')'),
    fc.constant('/a{b}/.test(item)'),
  ),
}))

test.each([
  (code) => `<p :x="${code}" />`,
  (code) => `<Box @x="${code}" @y="${code}; b++" />`,
  (code) => `<Box v-for="b in ${code}" v-slot="{ item }"><p @x="${code}">{{ ${code} }}</p></Box>`,
])("whatever expression it takes compiles as with Babel's tree, %#", (place) => {
  const templates = fc.sample(expression, { seed: 7, numRuns: 1500 }).map(place)
  const taken = templates.map((template) => [template, ours(template)]).filter(([, code]) => code)
  expect(taken.length).toBeGreaterThan(600)
  for (const [template, code] of taken) expect(code, template).toBe(babels(template))
})

test.each([
  '<p v-for="(a, b, c) in list" :key="a" :[b]="c + d" /><i>{{ e }}</i>',
  '<p v-for="a in a.b" /><i :x="a" />',
  '<p v-for="{ a: b, c = f, ...d } in e">{{ [a, b, c, d] }}</p>',
  '<p v-for="[a, { b: c }] of d">{{ [a, b, c] }}</p>',
  '<p v-if="b" /><p v-else-if="a" v-for="a in c" />',
  '<Box v-slot="{ [a]: b }" :x="b"><i :x="b" /></Box>',
  '<Box><template #[a]="a"><i /></template><template v-for="c in d" #[c]="b">{{ b + c }}</template></Box>',
  '<p @click="a = $event; b++" @[c]="d" :x="$event" :id />',
  '<p @click="if (a) { b() } else c--;" @x="function (a) { a(b) }" @y="async () => { return await b }" />',
  '<input v-model="a[b]" v-own:[c]="d" v-memo="[e]" v-show="f" />',
])("%s compiles as with Babel's trees", (template) => {
  expect(ours(template)).toBe(babels(template))
})

test.each([
  '<p @click="let a = 1; b(a)" />',
  '<p @click="for (a of b) c(a);" />',
  '<p @click="return" />',
  '<p @click="a(arguments)" />',
  '<p @click="[a, b] = [b, a]" />',
  '<p :x="{ this }" />',
  '<p :x="{ a() {} }" />',
  '<p :x="a /* b */" />',
  '<p :x="a`b`" />',
  '<p :x="package.name" />',
])('%s is handed over', (template) => {
  expect(ours(template)).toBeUndefined()
})
