import { expect, test } from 'vitest'
import { handlerRegistration, moduleRegistration, routeRegistration } from './registrations.ts'
import { ScriptEditor } from './script-editor.ts'

const ITEM = "{ name: 'B', pathPrefix: '/b' }"
const edit = (registration, text) => registration.apply(new ScriptEditor(text, true))
const inEnvironment = (list) => `module.exports = {\n  registeredModules: ${list},\n}`

test.each([
  ['[]', 'last', '[@]'],
  ['[/* none */]', 'last', '[@/* none */]'],
  ['[\n    // a,\n  ]', 'last', '[\n    @,\n    // a,\n  ]'],
  ['[a]', 'last', '[a, @]'],
  ['[(a), ...b,]', 'last', '[(a), ...b, @,]'],
  ['[\n    a,\n  ]', 'last', '[\n    a,\n    @,\n  ]'],
  ['[\n    a // one, two ]\n  ]', 'last', '[\n    a, // one, two ]\n    @\n  ]'],
  ['[\n    a,\n    // b\n  ]', 'last', '[\n    a,\n    // b\n    @,\n  ]'],
  ['[\n    a]', 'last', '[\n    a,\n    @]'],
  ['[a]', 'first', '[@, a]'],
  [
    '[ // in order\n    // about a\n    a,\n  ]',
    'first',
    '[ // in order\n    @,\n    // about a\n    a,\n  ]',
  ],
])('adds to %j, %s', (list, end, expected) => {
  expect(edit(moduleRegistration('B', '/b', end), inEnvironment(list))).toBe(
    inEnvironment(expected.replace('@', ITEM)),
  )
})

test.each([
  'export default { registeredModules: [@] }',
  'const env = { registeredModules: [@] }; module.exports = env',
  'const registeredModules = [@]; module.exports = { registeredModules }',
  "module.exports = Object.freeze({ 'registeredModules': [@] })",
  'export default { registeredModules: [@] as Item[] } satisfies Environment',
  "// registeredModules: []\nmodule.exports = { name: '😀 registeredModules: []', a: { registeredModules: [] }, registeredModules: [@] }",
])('finds the list in %s', (text) => {
  expect(edit(moduleRegistration('B', '/b', 'last'), text.replace('@', ''))).toBe(text.replace('@', ITEM))
})

test.each([
  'module.exports = build()',
  "module.exports = { registeredModules: use('./modules.json') }",
  'module.exports = { registeredModules: names.map(toModule) }',
  'module.exports = { ...base }',
  'const a = b, b = a; module.exports = a',
  'module.exports = {',
])('does not guess at %s', (text) => {
  expect(edit(moduleRegistration('B', '/b', 'last'), text)).toBeUndefined()
})

test("adds a missing key in the file's quotes, indent and line ends", () => {
  expect(edit(handlerRegistration('.csv', 'H'), 'module.exports = {\r\n\tname: "A"\r\n};\r\n')).toBe(
    'module.exports = {\r\n\tname: "A",\r\n\thandlers: { ".csv": "H" }\r\n};\r\n',
  )
})

test.each([
  ["new RouteCollection('/a', [@])", "new Route('a.b', '/b', 'A.B.index')"],
  ["new lw.RouteCollection('', [new lw.Route('a', '/')@])", ", new lw.Route('a.b', '/b', 'A.B.index')"],
  ['RouteCollection.fromConfig({@})', " 'a.b': { path: '/b', controller: 'A.B.index' } "],
])('adds a route to %s', (routes, added) => {
  const text = `module.exports = { routes: ${routes} }`
  expect(edit(routeRegistration('a.b', '/b', 'A.B.index', 'last'), text.replace('@', ''))).toBe(
    text.replace('@', added),
  )
})
