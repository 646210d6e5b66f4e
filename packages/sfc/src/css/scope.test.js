import { compileStyle } from '@vue/compiler-sfc'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseCss } from './parse-css.ts'
import { isEverydaySheet, scopeSheet } from './scope.ts'
import { printCss } from './tree.ts'

const parse = (text) => parseCss({ text }, [])

const normalise = (css) =>
  printCss(parse(css))
    .replace(/\s+/g, ' ')
    .replace(/\*(?=[.#[:])/g, '')
    .replace(/ ?([>+~,]) ?|(?<=[({;}]) | (?=\))/g, '$1')

const { sheet } = fc.letrec((tie) => ({
  simple: fc.constantFrom(
    '.a',
    '#b',
    '.c\\:d',
    '.é',
    '[e="f, ]"]',
    ':hover',
    '::before',
    ':nth-child(2n + 1)',
    '&',
  ),
  call: fc
    .tuple(
      fc.constantFrom(':is', ':where', ':not', ':has', ':deep', ':slotted', ':global', '::v-deep'),
      tie('list'),
    )
    .map(([name, list]) => `${name}(${list})`),
  compound: fc
    .tuple(
      fc.constantFrom('', '', 'p', '*'),
      fc.array(
        fc.oneof(
          { maxDepth: 1 },
          { arbitrary: tie('simple'), weight: 3 },
          { arbitrary: tie('call'), weight: 1 },
        ),
        { maxLength: 2 },
      ),
    )
    .map(([tag, parts]) => tag + parts.join('') || 'a'),
  selector: fc
    .tuple(
      tie('compound'),
      fc.array(fc.tuple(fc.constantFrom(' ', ' > ', '+', '\n~ '), tie('compound')), { maxLength: 2 }),
    )
    .map((parts) => parts.flat(2).join('')),
  list: fc.oneof(
    tie('selector'),
    tie('selector'),
    fc.tuple(tie('selector'), tie('selector')).map((pair) => pair.join(', ')),
  ),
  item: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('top: 0;', 'animation: spin 1s, other 2s;', 'animation-name: spin;', 'content: "}";'),
    fc.constant('left: 0;'),
    tie('rule'),
    tie('item').map((item) => `@media print { ${item} }`),
  ),
  rule: fc
    .tuple(tie('list'), fc.array(tie('item'), { maxLength: 3 }))
    .map(([list, items]) => `${list} { ${items.join(' ')} }`),
  sheet: fc
    .tuple(
      tie('rule'),
      fc.constantFrom(
        '',
        '@keyframes spin { from { top: 0 } 50% { top: 1px } }',
        '@layer a { b { top: 0 } }',
      ),
    )
    .map((parts) => parts.join('\n')),
}))

test("whatever the small scoper takes comes out as from Vue's own", () => {
  const everyday = fc.sample(sheet, { seed: 4, numRuns: 6000 }).filter((css) => isEverydaySheet(parse(css)))
  expect(everyday.length).toBeGreaterThan(1500)
  for (const source of everyday.sort((a, b) => a.length - b.length)) {
    const nodes = parse(source)
    scopeSheet(nodes, 'data-v-x')
    const { code } = compileStyle({ source, filename: '', id: 'data-v-x', scoped: true })
    expect(normalise(printCss(nodes)), source).toBe(normalise(code))
  }
})

test.each([
  '*, *::before { top: 0 }',
  '.a > b:not(.c, .d):hover, .e :deep(.f g) { top: 0 }',
  ':slotted(a), :global(.b), :is(h1, h2) { top: 0 }',
  '.a { top: 0; &:hover { top: 1px } > b { top: 2px } @media print { top: 3px } }',
  '@supports (top: 0) { @container (width > 1px) { a { top: 0 } } } @font-face { font-family: a }',
])('%s is everyday CSS', (css) => {
  expect(isEverydaySheet(parse(css))).toBe(true)
})
