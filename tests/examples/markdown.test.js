import { readFile } from 'node:fs/promises'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Loader } from '../../src/loader.ts'

const example = new URL('../../examples/knowledge-base/', import.meta.url)
const fetch = async (url) => new Response(await readFile(new URL(`.${new URL(url).pathname}`, example)))
const MarkdownDocument = await new Loader('http://localhost/', { fetch }).load(
  'Shared/Markdown/MarkdownDocument',
)

function outline(node) {
  if (typeof node === 'string') return node
  const href = node.attributes?.href ? `=${node.attributes.href}` : ''
  return `${node.tag}${href}(${node.children.map(outline).join('')})`
}

test.each([
  ['one\ntwo\n\nthree', 'p(one\ntwo) p(three)'],
  ['# A\r\ntext\r\n### `B`', 'h2(A) p(text) h3(code(B))'],
  ['**a `b`** *c* 2 * 3 * 4', 'p(strong(a code(b)) em(c) 2 * 3 * 4)'],
  ['text\n- a\n  more\n* b\n\n1. c\n2. d', 'p(text) ul(li(a\n  more)li(b)) ol(li(c)li(d))'],
  ['> a\n> b', 'blockquote(a\nb)'],
  ['```js\n# no\n\n*no*\n```\nafter', 'pre(code(# no\n\n*no*\n)) p(after)'],
  ['```\nunclosed', 'pre(code(unclosed\n))'],
  ['| a | b |\n| - | - |\n| 1 | 2 |', 'table(thead(tr(th(a)th(b)))tbody(tr(td(1)td(2))))'],
  ['[a](https://example.com) [b](#/x)', 'p(a=https://example.com(a) a=#/x(b))'],
  ['[a](JavaScript:x) <script>', 'p([a](JavaScript:x) <script>)'],
  [' \n\n', ''],
])('%j', (source, expected) => {
  expect(new MarkdownDocument(source).blocks.map(outline).join(' ')).toBe(expected)
})

test('any mix of markup parses, and no word outside a code fence is lost', () => {
  const piece = fc.constantFrom('word', ' ', '\n', '\r', '\t', '#', '*', '`', '>', '-', '1.', '|', '[', ']')
  const words = (text) => text.split('word').length
  const source = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''))
  fc.assert(
    fc.property(source, (text) => {
      fc.pre(!text.includes('```'))
      expect(words(new MarkdownDocument(text).text)).toBe(words(text))
    }),
    { seed: 1, numRuns: 2000 },
  )
})
