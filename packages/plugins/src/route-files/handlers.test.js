import { Loader } from '@loadway/loader/loader'
import { RouteCollection, Router } from '@loadway/routing'
import { describe, expect, test } from 'vitest'
import { memoryServer } from '../../../../tests/support/memory-server.js'
import { routeFileHandlers } from './handlers.ts'

/** Loads the first of some files. */
function load(files) {
  const loader = new Loader('/app', { fetch: memoryServer(files).fetch })
  for (const [extension, handler] of Object.entries(routeFileHandlers))
    loader.registerExtension(extension, handler)
  loader.define('RouteCollection', RouteCollection)
  return loader.load(Object.keys(files)[0])
}

const xml = (body) => `<?xml version="1.0" encoding="UTF-8" ?>
<routes xmlns="http://symfony.com/schema/routing" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
${body}
</routes>`

const yaml = `
show:
  path: /posts/{id}
  controller: Blog.Post.show
  host: '{sub}.test'
  methods: GET|POST
  schemes: [http]
  priority: 1
  format: html
  utf8: true
  defaults: { id: 1, none: ~, tags: [a, true], size: { w: 1.5 } }
  requirements: { id: \\d+ }
  options: { title: Post, wide: true }
  condition: "params['id'] < 10"
404:
  path: { en: /lost, fr: /perdu }
  defaults: []
old: { alias: show }
`
const json = `{
  "show": { "path": "/posts/{id}", "controller": "Blog.Post.show", "host": "{sub}.test", "methods": ["GET", "POST"],
    "schemes": "http", "priority": 1, "format": "html", "requirements": { "id": "\\\\d+" },
    "defaults": { "id": 1, "none": null, "tags": ["a", true], "size": { "w": 1.5 } },
    "metadata": { "title": "Post", "wide": true }, "condition": "params['id'] < 10" },
  "404": { "path": { "en": "/lost", "fr": "/perdu" } },
  "old": { "alias": "show" }
}`
const sameInXml = xml(`
  <route id="show" path="/posts/{id}" controller="Blog.Post.show" host="{sub}.test" methods="GET|POST"
    schemes="http" priority="1" format="html" utf8="true">
    <default key="id"><int>1</int></default>
    <default key="none" xsi:nil="true" />
    <default key="tags"><list><string>a</string><bool>true</bool></list></default>
    <default key="size"><map><float key="w">1.5</float></map></default>
    <requirement key="id"><![CDATA[\\d+]]></requirement>
    <option key="title">Post</option> <option key="wide">true</option>
    <condition>params['id'] &lt; 10</condition>
  </route>
  <!-- <route id="hidden" path="/" /> -->
  <route id="404"><path locale="en">/lost</path><path locale="fr">/perdu</path></route>
  <route id="old" alias="show" />`)

test.each([
  ['a.routes.yaml', yaml],
  ['a.routes.yml', `\ufeff${yaml.replaceAll('\n', '\r\n')}`],
  ['a.routes.yml', yaml.replaceAll('\n', '\r')],
  ['a.routes.json', json],
  ['a.routes.xml', sameInXml],
])("%s gives a collection from Symfony's keys", async (name, text) => {
  const routes = await load({ [name]: text })
  const router = new Router(routes, { host: 'm.test' })
  expect(routes.getRoutes().map((route) => route.getName())).toEqual(['show', '404'])
  expect(routes.findRouteByName('old').getMeta()).toEqual({ title: 'Post', wide: true })
  expect(router.table.routes[0]).toMatchObject({ methods: ['GET', 'POST'], schemes: ['http'], priority: 1 })
  expect(router.match('/posts')).toEqual({
    _route: 'show',
    _controller: 'Blog.Post.show',
    _format: 'html',
    sub: 'm',
    id: 1,
    none: null,
    tags: ['a', true],
    size: { w: 1.5 },
  })
  for (const url of ['/posts/10', '/posts/-1']) expect(() => router.match(url)).toThrow('No route matches')
  expect(router.generate('404', { _locale: 'fr' })).toBe('/perdu')
})

test.each(['', '# Nothing yet\n', '---\n'])('the empty file %j has no routes', async (text) => {
  expect((await load({ 'a.routes.yaml': text })).getRoutes()).toEqual([])
})

test('YAML anchors and merge keys work', async () => {
  const routes = await load({
    'a.routes.yaml': 'a: &base { path: /a, format: xml }\nb: { <<: *base, path: /b }',
  })
  expect(new Router(routes).match('/b')).toEqual({ _format: 'xml', _route: 'b' })
})

describe('imports', () => {
  test('nest across formats and folders, in the order of the file', async () => {
    const routes = await load({
      'M/a.routes.yaml': `
first: { path: /first }
admin: { resource: routes/admin.xml, prefix: /admin, name_prefix: admin_, methods: [POST], options: { layout: A } }
script: { resource: /Shared/routes.js, prefix: { en: /en, fr: /fr } }
last: { path: /last }`,
      'M/routes/admin.xml': xml(`<route id="home" path="/" />
        <import resource="../users.routes.json" prefix="/users" name-prefix="user_" host="u.test"
          trailing-slash-on-root="false"><default key="role">boss</default></import>`),
      'M/users.routes.json': '{ "list": { "path": "/", "methods": "GET", "defaults": { "role": "none" } } }',
      'Shared/routes.js': `module.exports = use('RouteCollection').fromConfig({ help: { path: '/help' } })`,
    })
    const table = new Router(routes).table.routes
    expect(table.map(({ name, methods, host, path }) => `${name} ${methods} ${host}${path}`)).toEqual([
      'first  /first',
      'admin_home POST /admin/',
      'admin_user_list POST u.test/admin/users',
      'help  /en/help',
      'help  /fr/help',
      'last  /last',
    ])
    expect([table[2].defaults, table[2].metadata]).toEqual([{ role: 'boss' }, { layout: 'A' }])
  })

  test('bring one file in twice, each time with a condition that waits for its parameters', async () => {
    const routes = await load({
      'a.routes.yaml': `
v1: { resource: api.routes.yaml, name_prefix: v1., condition: '%version% == 1' }
v2: { resource: ./api.routes.yaml, name_prefix: v2., condition: '%version% == 2' }`,
      'api.routes.yaml': 'x: { path: /x }',
    })
    expect(new Router(routes, {}, { parameters: { version: 2 } }).match('/x')._route).toBe('v2.x')
  })

  test.each([
    ['x: { resource: ../a.routes.yaml }', 'CYCLE', 'a.routes.yaml -> B/b.yaml -> a.routes.yaml'],
    ['x: { pth: /x }', 'HANDLER_FAILED', 'Route "x": unknown key "pth". Did you mean "path"?'],
  ])('report %s in the imported file', async (text, code, reason) => {
    const failure = load({ 'a.routes.yaml': 'b: { resource: B/b.yaml }', 'B/b.yaml': `\n${text}` })
    await expect(failure).rejects.toMatchObject({ code, chain: ['a.routes.yaml', 'B/b.yaml'], line: 2 })
    await expect(failure).rejects.toThrow(reason)
  })

  test('report a missing file with its importer', async () => {
    const failure = load({ 'a.routes.yaml': 'b: { resource: b.routes.yaml }' })
    await expect(failure).rejects.toMatchObject({
      code: 'NOT_FOUND',
      chain: ['a.routes.yaml', 'b.routes.yaml'],
    })
  })
})

test.each([
  ['yaml', 'b: { path: /b, method: GET }', 'Route "b": unknown key "method". Did you mean "methods"?'],
  ['yaml', 'b: { path: /b, prefix: /x }', 'Route "b": unknown key "prefix"'],
  ['yaml', 'b: { path: /b, resource: c.yaml }', 'Route "b": give "resource" or "path"'],
  ['yaml', 'b: { path: /b, requirements: { id: [a-z] } }', 'Route "b": "requirements" must be a pattern'],
  ['yaml', 'b: { path: /b, priority: high }', 'Route "b": "priority" must be a number, not "high"'],
  ['yaml', 'b: { path: /b, schemes: "https://" }', 'Route "b": "schemes" must be words'],
  ['yaml', 'b: { path: /b, path: /c }', 'Route "b": "path" is used twice'],
  ['yaml', 'b: { path: "/{b" }', 'Route "b": "/{b" is malformed'],
  ['yaml', 'b: { path: /b, host: "{x" }', 'Route "b": "{x" is malformed'],
  ['yaml', 'b: { path: /b, condition: "1 ==" }', 'Route "b": the condition "1 ==" is wrong'],
  ['yaml', 'b: { path: !php/const X }', 'Unresolved tag'],
  ['yaml', 'b: { resource: "../Controller/" }', 'Route "b": a browser cannot search'],
  ['yaml', 'b: { resource: c.js }', 'Route "b": "c.js" gives no RouteCollection'],
  ['yaml', 'b: { resource: c.yaml }', 'Route "a": the name is used twice'],
  ['yaml', 'b: /b', 'Route "b": it needs the key "path"'],
  ['yaml', 'b: a: c', 'Correct the YAML'],
  ['yaml', 'a: { path: /b }', 'Route "a": the name is used twice'],
  ['yaml', 'when@dev: /b', 'it must stand at the top of the file, and map names to routes'],
  ['yaml', 'when@prod: { when@dev: { b: { path: /b } } }', 'it must stand at the top of the file'],
  ['yaml', 'when@prod: { b: { pth: /b } }', 'Route "b": unknown key "pth"'],
  ['xml', '<when><route id="b" path="/b" /></when>', '<when> needs the attribute "env"'],
  ['json', '"a": { "path": "/b" }', 'Route "a": "a" is used twice'],
  ['json', '"b": { "path": "/b", "__proto__": {} }', 'Route "b": unknown key "__proto__"'],
  ['json', '"b": { path: "/b" }', 'Correct the JSON'],
  ['xml', '<route id="b" path="/b" metods="GET" />', 'Route "b": unknown key "metods"'],
  ['xml', '<route id="b" path="/b"><defalt key="x" /></route>', 'Route "b": unknown element <defalt>'],
  ['xml', '<route id="b" path="/b"><default key="x"><int>y</int></default></route>', '"y" is no int'],
  ['xml', '<route id="b" path="/b"><path locale="en">/c</path></route>', 'not both'],
  ['xml', '<route id="a" path="/b" />', 'Route "a": the name is used twice'],
  ['xml', '<route path="/b" />', '<route> needs the attribute "id"'],
  ['xml', '<route id="b" path=/b />', 'Correct the XML'],
])('%s: %s is refused with file and line', async (format, line, reason) => {
  const text = {
    yaml: `a: { path: /a }\n${line}\n`,
    json: `{ "a": { "path": "/a" },\n${line} }`,
    xml: `<routes><route id="a" path="/a" />\n${line}\n</routes>`,
  }[format]
  const filename = `a.routes.${format}`
  const failure = load({ [filename]: text, 'c.js': 'module.exports = {}', 'c.yaml': 'a: { path: /c }' })
  await expect(failure).rejects.toMatchObject({ name: 'LoadError', filename, line: 2 })
  await expect(failure).rejects.toThrow(reason)
})

const BY_ENVIRONMENT = {
  yaml: `
a: { path: /a }
when@dev: { a: { path: /a-dev }, 9: { path: /tools } }
when@prod: { b: { path: /b } }
when@test: { c: { resource: '@Bundle/routes.xml' } }
when@staging:
z: { path: /z }`,
  json: `{ "a": { "path": "/a" }, "when@dev": { "a": { "path": "/a-dev" }, "9": { "path": "/tools" } },
    "when@prod": { "b": { "path": "/b" } }, "z": { "path": "/z" } }`,
  xml: xml(`<route id="a" path="/a" />
    <when env="dev"><route id="a" path="/a-dev" /><route id="9" path="/tools" /></when>
    <when env="prod"><route id="b" path="/b" /></when><route id="z" path="/z" />`),
}

test.each(Object.entries(BY_ENVIRONMENT))('%s: debug chooses between dev and prod', async (format, text) => {
  const pathsWith = async (files) => {
    const collection = await load({ [`config/a.routes.${format}`]: text, ...files })
    return collection.getFlattenedRoutes().map((route) => route.getPattern())
  }
  const settings = (debug) => ({ 'environment.js': `module.exports = { debug: ${debug} }` })
  expect(await pathsWith(settings(true))).toEqual(['/a-dev', '/tools', '/z'])
  expect(await pathsWith(settings(false))).toEqual(['/a', '/b', '/z'])
  expect(await pathsWith({})).toEqual(['/a', '/b', '/z'])
})

test.each([
  ['yaml', 'a: { path: "/{v}/{n}", requirements: { v: 1.0, n: 007 } }', { v: '1.0', n: '007' }],
  ['json', '{ "a": { "path": "/{v}/{n}", "requirements": { "v": 2, "n": 404 } } }', { v: '2', n: '404' }],
])('%s: a number is a requirement', async (format, text, values) => {
  const router = new Router(await load({ [`a.routes.${format}`]: text }))
  expect(router.match(`/${values.v}/${values.n}`)).toEqual({ ...values, _route: 'a' })
  expect(() => router.match(`/${values.v}/7`)).toThrow('No route matches')
})

describe('an XML file that declares its encoding', () => {
  const declaring = (encoding, path) =>
    Buffer.from(
      `<?xml version='1.0' encoding='${encoding}'?><routes><route id="a" path="/${path}"/></routes>`,
      'latin1',
    )

  test.each([
    ['ISO-8859-1', 'caf\xe9', '/café'],
    ['ISO-8859-15', '\xa4', '/€'],
    ['Shift_JIS', '\x93\xfa', '/日'],
    ['UTF-16', 'caf\xc3\xa9', '/café'],
  ])('is read in %s, also as an import', async (encoding, bytes, path) => {
    const file = { 'b.routes.xml': declaring(encoding, bytes) }
    for (const files of [file, { 'a.routes.yaml': 'b: { resource: b.routes.xml }', ...file }]) {
      expect((await load(files)).findRouteByName('a').getPattern()).toBe(path)
    }
  })

  test.each([
    ['UTF-8', 'It is not valid UTF-8'],
    ['EBCDIC-US', 'It declares the encoding "EBCDIC-US"'],
  ])('is refused when it cannot be read in %s', async (encoding, reason) => {
    const failure = load({ 'a.routes.xml': declaring(encoding, 'caf\xe9') })
    await expect(failure).rejects.toMatchObject({ code: 'INVALID_ENCODING', line: 1 })
    await expect(failure).rejects.toThrow(reason)
  })
})
