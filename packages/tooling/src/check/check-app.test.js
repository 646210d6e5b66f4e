import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { blogApp, loadway, manifestWith } from '../../../../tests/support/command.js'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'

const VIEW = 'Module/Blog/Component/Post.vue'
const CONTROLLER = 'Module/Blog/Controller/BlogController.js'
const MANIFEST = 'Module/Blog/manifest.js'
const SHOW = "new Route('blog.show', '/{slug}', 'Blog.Blog.show')"

const view = (markup, rest = '') => ({ [VIEW]: `<template>\n${markup}\n</template>\n${rest}` })
const action = (body) => ({ [CONTROLLER]: `module.exports = class {\nshowAction() { ${body} }\n}` })
const routes = (...list) => ({ [MANIFEST]: manifestWith([...list, SHOW]) })
const environment = (keys) => ({
  'environment.js': `module.exports = {\n${keys},\nregisteredModules: [{ name: 'Blog' }] }`,
})

async function check(changes) {
  const { code, output } = await loadway('check', await temporaryFolder(blogApp(changes)))
  return { code, findings: output.split('\n').filter((line) => /: (error|warning): /.test(line)) }
}

describe('finds, once and at its place,', () => {
  test.each([
    ['a missing use()', action("use('../Model/Post')"), `${CONTROLLER}:2:16`, 'There is no such file'],
    ['wrong case in a file', action("use('../Component/post.vue')"), `${CONTROLLER}:2`, `spelled "${VIEW}"`],
    [
      'wrong case in a folder',
      action("use('module/Blog/Component/Post.vue')"),
      `${CONTROLLER}:2`,
      'letter case',
    ],
    ['a missing import()', action("return import('./Late.js')"), `${CONTROLLER}:2`, './Late.js'],
    ['a misspelt built-in', action("use('ElentraJS/Routing/Rout')"), `${CONTROLLER}:2`, '"Routing/Route"?'],
    ['a missing respond()', action("return this.respond('Pots')"), `${CONTROLLER}:2`, `mean "${VIEW}"?`],
    [
      'a missing load()',
      action("this.loader.load(this.__dirname + '/Other')"),
      `${CONTROLLER}:2`,
      'Controller/Other',
    ],
    [
      'a missing model',
      action('this.getLoader().load(`${this.module.map().modelPath()}/A`)'),
      CONTROLLER,
      'Blog/Model/A',
    ],
    [
      'a missing import',
      view('<p/>', "<script setup lang='ts'>\nimport A from './A.vue'\nvoid A\n</script>"),
      `${VIEW}:5`,
      './A.vue',
    ],
    ['a missing image', view('<img src="./a.png">'), `${VIEW}:2`, 'a.png'],
    [
      'a missing url()',
      view('<p/>', '<style>\np { background: url(./a.png) }</style>'),
      `${VIEW}:5`,
      'a.png',
    ],
    [
      'a missing style sheet',
      view('<p/>', '<style src="./a.css"></style>'),
      'Module/Blog/Component/a.css',
      `included by ${VIEW}:4`,
    ],
    [
      'a missing file behind another',
      { ...action("use('/Shared/A')"), 'Shared/A.js': "\nuse('./B')" },
      'Shared/A.js:2',
      './B',
    ],
    ['a missing file of a manifest', { [MANIFEST]: "\nuse('./routes')" }, `${MANIFEST}:2`, './routes'],
    [
      'a missing module',
      { 'environment.js': "module.exports = {\nregisteredModules: [{ name: 'blog' }] }" },
      'environment.js:2',
      'letter case',
    ],
    ['a missing handler', environment("handlers: { '.md': 'Handler/Md' }"), 'environment.js:2', 'Handler/Md'],
    [
      'a missing plugin',
      environment("plugins: ['Vue/InstanceMethod/Api', 'Store']"),
      'environment.js:2',
      'Plugin/Store',
    ],
    [
      'a missing layout',
      { 'index.html': '\n<div data-layout="main"></div>' },
      'index.html:2',
      '"Layout/Main.vue"',
    ],
    [
      'a missing layout of a route',
      routes("new Route('a', '/a', 'Blog.Blog.show', {}, { layout: 'Wide' })"),
      `${MANIFEST}:5`,
      'Layout/Wide.vue',
    ],
    [
      'a missing language',
      { [MANIFEST]: manifestWith([SHOW], "supportedLocales: ['fr']") },
      `${MANIFEST}:6`,
      'languages/fr',
    ],
    [
      'wrong case in a page',
      {
        'index.html': '<link href="./Site.css?v=1"><script src="./loadway/loadway.js"></script>',
        'site.css': '',
      },
      'index.html:1',
      'spelled "site.css"',
    ],
    [
      'wrong case in the import map',
      {
        ...action("use('kit')"),
        'index.html': '<script type="importmap">{ "imports": { "kit": "./Kit.js" } }</script>',
        'kit.js': '',
      },
      `${CONTROLLER}:2`,
      'spelled "kit.js"',
    ],
    ['a syntax error', action('a b'), `${CONTROLLER}:2:18`, 'Correct the syntax'],
    ['a syntax error in a view', view('<p/>', '<script>\nlet let</script>'), `${VIEW}:5`, 'syntax'],
    ['bad JSON', { ...action("use('/a.json')"), 'a.json': '{\n,}' }, 'a.json:2', 'JSON'],
    [
      'an unknown controller',
      routes("new Route('a', '/a', 'Blog.Blgo.show')"),
      `${MANIFEST}:5`,
      `mean "${CONTROLLER}"?`,
    ],
    [
      'an unknown action',
      routes("new Route('a', '/a', 'Blog:Blog:shwo')"),
      `${MANIFEST}:5`,
      'Did you mean "show"?',
    ],
    [
      'an action that is only a comment or static',
      { [CONTROLLER]: 'module.exports = class { /* showAction() {} */ static showAction() {} }' },
      `${MANIFEST}:5`,
      'action "show"',
    ],
    [
      'a controller that is not exported',
      { [CONTROLLER]: 'class A { showAction() {} }' },
      CONTROLLER,
      'exports no controller',
    ],
    ['no logical name', routes("new Route('a', '/a', 'Blog.show')"), `${MANIFEST}:5`, 'no logical name'],
    [
      'a malformed route',
      routes("new Route('a', '/{x}/{x}', 'Blog.Blog.show')"),
      `${MANIFEST}:5`,
      'Route "a"',
    ],
    [
      'a redirect to nowhere',
      routes("new Route('a', '/a', { _redirectTo: 'b' })"),
      `${MANIFEST}:5`,
      'No route is named "b"',
    ],
    [
      'a route that can never match',
      { [MANIFEST]: manifestWith([SHOW, "new Route('blog.new', '/new', 'Blog.Blog.show')"]) },
      `${MANIFEST}:6`,
      'can never match: "blog.show"',
    ],
    [
      'an unknown action in a route file',
      {
        [MANIFEST]: "module.exports = { routes: use('./a.routes.yaml') }",
        'Module/Blog/a.routes.yaml': '\nblog.show:\n  path: /\n  controller: Blog.Blog.list',
      },
      'Module/Blog/a.routes.yaml:2',
      'Add listAction()',
    ],
    [
      'an unknown name in a link',
      view('<view-link to="blog.shwo" />'),
      `${VIEW}:2:12`,
      'Did you mean "blog.show"?',
    ],
    [
      'an unknown name in a bound link',
      view(`<ViewLink :to="a ? 'blog.show' : 'nope'" :params />`),
      `${VIEW}:2`,
      '"nope"',
    ],
    [
      'an unknown name in an expression',
      view(`<a :href="'#' + $generatePath('nope')" />`),
      `${VIEW}:2:31`,
      '"nope"',
    ],
    [
      'an unknown name in a handler',
      view(`<a v-for="a in b" @click="a(); $redirectTo('nope')" />`),
      `${VIEW}:2`,
      '"nope"',
    ],
    [
      'an unknown name in a method',
      view('<p/>', '<script>\nexport default { created() { this.$redirectTo(`nope`) } }</script>'),
      `${VIEW}:5`,
      '"nope"',
    ],
    [
      'an unknown name in a redirect',
      action("const { redirect } = use('loadway'); return redirect('nope')"),
      `${CONTROLLER}:2`,
      '"nope"',
    ],
    [
      'an unknown name in a template file',
      {
        [VIEW]: '<template src="./a.html"></template>',
        'Module/Blog/Component/a.html': '\n<view-link to="nope" />',
      },
      'Module/Blog/Component/a.html:2',
      '"nope"',
    ],
    [
      "wrong case in a page's import",
      { 'index.html': '<script type="module">\nimport "./setup.js"\n</script>', 'Setup.js': '' },
      'index.html:2',
      'spelled "Setup.js"',
    ],
    [
      "bad syntax in a page's script",
      { 'index.html': '<script type="module">\nnew Bootstrap(;\n</script>' },
      'index.html:2',
      'Unexpected token',
    ],
    ['an unknown entry point', { 'index.html': '<div data-route="nope"></div>' }, 'index.html:1', '"nope"'],
    ['a link without its parameters', view('<view-link to="blog.show" />'), `${VIEW}:2`, 'needs "slug"'],
  ])('%s', async (_, changes, place, message) => {
    const { code, findings } = await check(changes)
    expect(findings).toEqual([expect.stringContaining(message)])
    expect(findings[0].slice(0, place.length + 1)).toBe(`${place}:`)
    expect(code).toBe(1)
  })
})

describe('accepts', () => {
  test.each([
    ['names in comments and text', view(`<!-- <view-link to="a" /> --><p>$redirectTo('a') use('./a')</p>`)],
    ['paths and computed names', view('<view-link to="/a" /><view-link :to="name" /><other-link to="a" />')],
    ["an app's own redirect()", action("redirect('a'); response.redirect('a'); font.load('a')")],
    [
      'an inherited action',
      {
        [CONTROLLER]: "module.exports = class extends use('/Base') {}",
        'Base.js': 'module.exports = class { async showAction() {} }',
      },
    ],
    ["a controller's own respond()", action("return this.respond('ok') } respond(text) { alert(text)")],
    [
      "a server's holes in a page's script",
      { 'index.html': '<script type="module">start({{ user|json }})</script>' },
    ],
    ['an action as a field', { [CONTROLLER]: 'export default class { showAction = () => {} }' }],
    [
      'a mixed-in action',
      {
        [CONTROLLER]: "class A {}\nObject.assign(A.prototype, use('/Mixin'))\nmodule.exports = A",
        'Mixin.js': 'module.exports = { showAction() {} }',
      },
    ],
    [
      'a package of the import map',
      {
        ...action("use('pinia')"),
        'index.html':
          '<script type="importmap">{ "imports": { "pinia": "https://cdn.example/p.js" } }</script>',
      },
    ],
    [
      'a manifest that needs a package from a CDN',
      {
        'index.html':
          '<script type="importmap">{ "imports": { "store": "https://cdn.example/store.js" } }</script>',
        [MANIFEST]: `import { defineStore, Base } from 'store'
          class User extends Base {}
          defineStore('user', { User }).extend({})
          ${manifestWith([SHOW])}`,
      },
    ],
    [
      'what the page defines and registers',
      {
        ...action("use('settings'); use('/a.csv')"),
        'a.csv': '',
        'index.html': `<script type="module">loader.define('settings', {}); loader.registerExtension('.csv', csv)</script>`,
      },
    ],
    [
      "a package that a server's template maps",
      {
        ...action("use('pinia')"),
        'page.php': '<script type="importmap">{ "imports": { "pinia": "/p.js" } }</script>',
      },
    ],
    ['a UMD file', { ...action("use('/umd')"), 'umd.js': "if (typeof process === 'object') require('fs')" }],
    [
      "a file of the app's own handler",
      {
        ...action("use('/a.json')"),
        ...environment("handlers: { '.json': 'H' }"),
        'H.js': 'module.exports = { handle() {} }',
        'a.json': '// 1',
      },
    ],
    [
      'scripts of a server, and tests',
      { 'server/main.js': "import 'express'", 'Module/Blog/Test/a.js': "use('./gone')" },
    ],
    [
      'a controller that needs a browser, without running it',
      { [CONTROLLER]: 'new Audio()\nmodule.exports = class { showAction() {} }' },
    ],
  ])('%s', async (_, changes) => {
    expect(await check(changes)).toEqual({ code: 0, findings: [] })
  })

  test.each(['knowledge-base', 'server-rendered'])('the example %s', async (name) => {
    const root = fileURLToPath(new URL(`../../../../examples/${name}`, import.meta.url))
    expect(await loadway('check', root)).toEqual({ code: 0, output: expect.stringContaining('no problems') })
  })
})

test.each([
  [{ ...action("use('tool')"), 'node_modules/tool/package.json': '{}' }, 'not in the import map'],
  [{ ...action("use('/a.csv')"), 'a.csv': '' }, 'no handler for ".csv"'],
  [routes("new Route('a', '/a')"), 'has no controller'],
  [{ [CONTROLLER]: 'module.exports = class { [`${"show"}Action`]() {} }' }, 'needs the action "show"'],
])('only warns of what may work (%#)', async (changes, message) => {
  expect(await check(changes)).toEqual({
    code: 0,
    findings: [expect.stringMatching(new RegExp(`: warning: .*${message}`))],
  })
})

test('a broken module does not hide the mistakes of another', async () => {
  const { findings } = await check({
    ...routes("new Route('a', '/a', 'Blog.Blog.list')"),
    'environment.js': "module.exports = { registeredModules: [{ name: 'Shop' }, { name: 'Blog' }] }",
    'Module/Shop/manifest.js': "throw new Error('closed')",
  })
  expect(findings).toEqual([
    expect.stringContaining('action "list"'),
    expect.stringMatching(/^Module\/Shop\/manifest.js:1.*closed/),
  ])
})

test('does not object to a link that v-pre keeps as markup', async () => {
  const sample = view('<pre class="a" v-pre><view-link to="sample" /></pre>')
  expect(await check(sample)).toEqual({ code: 0, findings: [] })
})

test('only warns of a route that a view asks for and can do without', async () => {
  const sample = view(`<p v-if="$findRouteByName('shop.cart')" />`)
  expect(await check(sample)).toEqual({
    code: 0,
    findings: [expect.stringMatching(/warning: .*"shop.cart"/)],
  })
})
