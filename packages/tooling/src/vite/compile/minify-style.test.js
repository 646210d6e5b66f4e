import { expect, it } from 'vitest'
import { minifyStyle } from './minify-style.ts'

it.each([
  ['\n.a  .b {\n  color: red; /* why */\n}\n', '.a .b{color: red;}'],
  ['a { content: "  ; /* x */ { " }', 'a{content: "  ; /* x */ { "}'],
  ['a { b: url(//host/*a*/b.png) }', 'a{b: url(//host/*a*/b.png)}'],
  ['.a/* x */.b, .a :hover { }', '.a/**/.b, .a :hover{}'],
  ['.\\31  b, .a\\{ b, .a\\  b { }', '.\\31  b, .a\\{ b, .a\\  b{}'],
  [
    '/*! licence  */ a { --brand: #FF0000; top: calc(1px + 2px) }',
    '/*! licence  */ a{--brand: #FF0000;top: calc(1px + 2px)}',
  ],
  ['.a\u00a0b { }', '.a\u00a0b{}'],
])('%j', (css, expected) => {
  expect(minifyStyle([css])).toEqual([expected])
})

it('keeps the places of URLs', () => {
  expect(minifyStyle(['a {\n  b: url("', './a  b.png', '");\n}'])).toEqual([
    'a{b: url("',
    './a  b.png',
    '");}',
  ])
})
