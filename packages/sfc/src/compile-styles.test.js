import { Fault } from '@loadway/loader'
import { describe, expect, test } from 'vitest'
import { compileCss } from './compile-css.ts'
import { compileVue } from './compile-vue.ts'

const hostOf = (files = {}) => ({
  read: async (name) => files[name] ?? Promise.reject(new Fault('NOT_FOUND', 'It is not there.')),
  preprocess: async () => undefined,
})

/** The sheets as one text, with each request in angle brackets and without the hashes. */
const show = ({ styles }) =>
  styles
    .map((style) => style.map((part, index) => (index % 2 ? `<${part}>` : part)).join(''))
    .join('\n')
    .replace(/data-v-\w{8}/g, 'v')
    .replace(/(?<=[a-z][-_])[a-z\d]{8}\b/g, '#')

const compile = (css, files, filename = 'ui/a.css') => compileCss(filename, css, hostOf(files))

describe('a sheet', () => {
  test.each([
    ['a { b: url(c.png) }', 'a{b: url("<./c.png?url>");}'],
    [
      `a { b: URL( '../c d.png' ), url("e%20f.svg#g") }`,
      'a{b: url("<./../c d.png?url>"), url("<./e f.svg?url>#g");}',
    ],
    ['@font-face { src: url(a\\(1\\).eot?#iefix) }', '@font-face{src: url("<./a(1).eot?url>?#iefix");}'],
    ['a { b: url(100%.png) }', 'a{b: url("<./100%.png?url>");}'],
    [
      'a { b: image-set("c.png" 1x, "d.png" type("image/png")) }',
      'a{b: image-set(url("<./c.png?url>") 1x, url("<./d.png?url>") type("image/png"));}',
    ],
    [
      'a { b: url(/c.png) url(#d) url(//e/f) url(data:g;h,/*i*/) url() }',
      'a{b: url(/c.png) url(#d) url(//e/f) url(data:g;h,/*i*/) url();}',
    ],
    ['a { content: "url(b.png) ;}" /* url(c.png) */ }', 'a{content: "url(b.png) ;}";}'],
    ['a { --b: { c: d; }; --e:; margin: 1px/**/2px }', 'a{--b: { c: d; };--e: ;margin: 1px 2px;}'],
    ['@charset "utf-8";\r\n@layer a, b;', '@layer a, b;'],
  ])('%s', async (css, expected) => {
    const file = await compile(css)
    expect([show(file), file.warnings]).toEqual([expected, []])
  })

  test('takes in its local imports, with their conditions, and lets remote ones lead', async () => {
    const css = `@import "parts/b.css"; @import url(c.css) layer(x) supports(top: 0) print; @import "https://d/e.css"; f { top: 0 }`
    const files = {
      'ui/parts/b.css': '@import "../a.css"; b { c: url(../d.png) }',
      'ui/c.css': 'c { top: 0 }',
    }
    expect(show(await compile(css, files))).toBe(
      '@import "https://d/e.css";b{c: url("<./parts/../d.png?url>");}@layer x{@supports (top: 0){@media print{c{top: 0;}}}}f{top: 0;}',
    )
  })

  test.each([
    ['a {\n top 0; left: 0 }', 'a{left: 0;}', /"top 0" is not valid/],
    ['a {\n// note\n top: 0; left: 0 }', 'a{left: 0;}', /Write comments as/],
    ['a {\n content: "b;\n top: 0; left: 0 }', 'a{left: 0;}', /not valid/],
    ['\na { left: 0', 'a{left: 0;}', /never closed/],
    ['a { left: 0 }\n}', 'a{left: 0;}', /closes nothing/],
  ])('%j is read as a browser would, with a warning', async (css, expected, message) => {
    const file = await compile(css)
    expect([show(file), file.warnings]).toMatchObject([
      expected,
      [{ line: 2, message: expect.stringMatching(message) }],
    ])
  })
})

describe('a CSS module', () => {
  const namesOf = ({ scripts }) => JSON.parse(/= (\{.*\})/.exec(scripts[0].code)[1].replace(/_\w{8}/g, '_#'))

  test('has names of its own', async () => {
    const css = `.a:not(.b), #c, :global(.d) .a, :global .e :local .f, [g=".h"] { animation: i 1.5s } @keyframes i { 0.5% { top: 0 } }`
    const file = await compile(css, {}, 'a.module.css')
    expect(show(file)).toBe(
      '.a_#:not(.b_#),#c_#,.d .a_#, .e  .f_#,[g=".h"]{animation: i_# 1.5s;}@keyframes i_#{0.5%{top: 0;}}',
    )
    expect(namesOf(file)).toEqual({ a: 'a_#', b: 'b_#', c: 'c_#', f: 'f_#', i: 'i_#' })
  })

  test('exports the values of :export', async () => {
    const file = await compile(':export { gap: 1px 2px }', {}, 'a.module.css')
    expect([show(file), namesOf(file)]).toEqual(['', { gap: '1px 2px' }])
  })

  test('composes from itself, from other files and from the page', async () => {
    const css = '.a { top: 0 } .b { composes: a; composes: c from "./c.css"; composes: d e from global }'
    const file = await compile(css, { 'c.css': '.c { left: 0 }' }, 'a.module.css')
    expect([show(file), namesOf(file).b]).toEqual(['.c_#{left: 0;}.a_#{top: 0;}.b_#{}', 'b_# a_# c_# d e'])
  })

  test.each([
    ['.a {\n composes: b }', /no class "b"/],
    ['.a b {\n composes: a }', /single class/],
    ['.a {\n composes: a from "./a.module.css" }', /compose from each other/],
    ['\n@value a: red;', /custom property/],
  ])('refuses %j', async (css, message) => {
    await expect(compile(css, {}, 'a.module.css')).rejects.toMatchObject({
      message: expect.stringMatching(message),
      details: { line: 2 },
    })
  })
})

describe.each(['auto', 'large'])('a scoped block with the %s compiler', (compiler) => {
  const scoped = (css, files) =>
    compileVue('A.vue', `<template>a</template>\n<style scoped>${css}</style>`, hostOf(files), { compiler })

  test.each([
    ['.a >>> .b', '.a[v] .b', '.a :deep(.b)'],
    ['.a /deep/ .b c', '.a[v] .b c', '.a :deep(.b c)'],
    ['.a::v-deep .b', '.a[v] .b', '.a :deep(.b)'],
    ['>>> .b', '[v] .b', ':deep(.b)'],
  ])('%s works, and warns', async (selector, expected, modern) => {
    const file = await scoped(`${selector} { top: 0 }`)
    expect(show(file).replace(/ +/g, ' ')).toBe(`${expected}{top: 0;}`)
    expect(file.warnings).toMatchObject([{ line: 2, message: expect.stringContaining(`Write "${modern}"`) }])
  })

  test('the classes of a Vue 2 transition work, and warn', async () => {
    const file = await scoped('.f-enter,.f-leave-to { top: 0 } .f-enter-active, .other-enter { top: 1px }')
    expect(show(file)).toContain('.f-enter[v],.f-leave-to[v],.f-enter-from[v]{')
    expect(file.warnings).toMatchObject([{ message: expect.stringContaining('".f-enter-from"') }])
  })

  test.each([
    [':deep(a, b) { top: 0 }', '[v] a,[v] b{top: 0;}'],
    ['* + * { top: 0 }', ':where([v])+*{top: 0;}'],
    ['@import "b.css";', 'b[v]{c: url("<./d.png?url>");}'],
    ['a :is(:deep(b)) { c: url(d.png) }', 'a[v] :is( b){c: url("<./d.png?url>");}'],
  ])('%s', async (css, expected) => {
    expect(show(await scoped(css, { 'b.css': 'b { c: url(d.png) }' }))).toBe(expected)
  })

  test('a selector that cannot be read is named', async () => {
    await expect(scoped('a { top: 0 }\nb:: { top: 0 }')).rejects.toMatchObject({
      code: 'SYNTAX_ERROR',
      details: { line: 3 },
    })
  })
})

test.each(['auto', 'large'])('a block applies only to its media, with the %s compiler', async (compiler) => {
  const text =
    '<template>a</template><style media="print">a { b: c }</style><style scoped media="(width < 9px)">d { e: f }</style>'
  expect(show(await compileVue('A.vue', text, hostOf(), { compiler }))).toBe(
    '@media print{a{b: c;}}\n@media (width < 9px){d[v]{e: f;}}',
  )
})

test('what a scoped module composes from another file is scoped like its own rules', async () => {
  const text = '<template>a</template><style scoped module>.a { composes: b from "./b.css" }</style>'
  const host = hostOf({ 'b.css': '.b { top: 0 } p >>> i { top: 0 } * + * { top: 0 }' })
  const css = show(await compileVue('A.vue', text, host))
  expect(css).toMatch(/p\[v\] +i\{/)
  expect(css).toContain(':where(')
})
