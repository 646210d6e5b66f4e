import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, it, onTestFinished, vi } from 'vitest'
import { build, preview } from '../../dist/commands.js'
import { buildFolder, readFolder } from '../support/built.js'
import { smallApp } from '../support/small-app.js'
import { temporaryFolder } from '../support/temporary-folder.js'

const app = smallApp({ Home: '<template><h1>Home</h1></template>' })
const failureOf = (root, options) => buildFolder(root, options).then(String, ({ message }) => message)

it('reports every mistake at its place, and writes nothing', async () => {
  const root = await temporaryFolder({
    ...app,
    'environment.js':
      "module.exports = {\n  registeredModules: [{ name: 'Site' }, { name: 'Gone' }],\n  name: document.body.firstChild.id }",
    'Module/Site/Model/Missing.js': "\nuse('./Nowhere')",
    'Module/Site/Model/Case.js': "use('../Component/home.vue')",
    'Module/Site/Model/Syntax.js': '\n\nconst a = = 1',
    'Module/Site/Model/Brace.js': 'run()\n}}',
    'Module/Site/Model/Exports.js': 'export const one = 1',
    'Module/Site/Model/Imports.js': "\nimport { two } from './Exports.js'",
    'Module/Site/Model/Lazy.js': "\nexport default () => import('./Later.js')",
    'Module/Site/Model/Version.js': "use('/package.json')",
    'Module/Site/Model/Latin.js': Buffer.from('"caf\xe9"', 'latin1'),
    'Module/Site/Model/data.json': '{\n  "a": 1,\n}',
    'Module/Site/Component/Open.vue': '<template>\n  <p>{{ a b }}</p>\n</template>',
    'Module/Site/Component/Sassy.vue': '<template><p /></template>\n<style lang="scss">p { top: 0 }</style>',
    'Module/Site/site.routes.yaml': 'home:\n  path: /\n  controler: Site.Home.show',
    'Shared/Unnamed.js': 'class {',
    'package.json': '{}',
  })
  const message = await failureOf(root)
  for (const expected of [
    /^environment\.js:2:\d+ \[NOT_FOUND\]: "Gone" needs Module\/Gone\/manifest\.js/m,
    /Missing\.js:2:1 \[NOT_FOUND\]: "\.\/Nowhere": There is no such file/,
    /Case\.js:1:1 \[NOT_FOUND\].*spelled "Module\/Site\/Component\/Home\.vue"/,
    /Syntax\.js:3:11 \[SYNTAX_ERROR\][^]*3 \| const a = = 1\n {2}\| {11}\^/,
    /Brace\.js:2:1 \[SYNTAX_ERROR\]/,
    /Imports\.js:2:1 \[MISSING_EXPORT\].*no export "two". It has: one/,
    /Lazy\.js:2 \[NOT_FOUND\]/,
    /Version\.js:1:1 \[NOT_IN_BUILD\].*package\.json is never shipped/,
    /Latin\.js:1:5 \[INVALID_ENCODING\]/,
    /data\.json:3:1 \[INVALID_JSON\]/,
    /Open\.vue:2:/,
    /Sassy\.vue.*loadway add sass/,
    /site\.routes\.yaml:\d.*controler/,
    /Unnamed\.js:1:7 \[SYNTAX_ERROR\]/,
  ]) {
    expect(message).toMatch(expected)
  }
  expect(message).not.toMatch(/^\s+at /m)
  expect(existsSync(join(root, 'dist'))).toBe(false)
})

it('names the line that imports what Vue does not export, and leaves the last build alone', async () => {
  const root = await temporaryFolder({
    ...app,
    'dist/index.html': 'earlier',
    'Module/Site/Model/Old.js': "\n\nimport { set } from 'vue'\nset()",
  })
  expect(await failureOf(root)).toMatch(
    /^Module\/Site\/Model\/Old\.js:3 \[MISSING_EXPORT\]: "set" is not exported by "?vue/,
  )
  expect(readFolder(join(root, 'dist'))).toEqual({ 'index.html': 'earlier' })
})

it("names the line of a mistake in the page's script", async () => {
  const root = await temporaryFolder({
    ...app,
    'index.html': '<!doctype html>\n<script type="module">\nlet = = 1\n</script>',
  })
  expect(await failureOf(root)).toMatch(/^index\.html:3:\d+ \[SYNTAX_ERROR\]/)
})

it('compiles Sass once it is installed, and places its mistakes', async () => {
  const view = (rule) =>
    `<template><p /></template>\n<style lang="scss">\n@use './tint';\np { ${rule} }\n</style>`
  const files = { ...app, 'Module/Site/Component/_tint.scss': '$main: #123456;' }
  const [good, bad] = await Promise.all(
    ['b { color: tint.$main }', 'color: tint.$none'].map(async (rule) => {
      const root = await temporaryFolder({ ...files, 'Module/Site/Component/Home.vue': view(rule) })
      mkdirSync(join(root, 'node_modules'))
      symlinkSync(
        fileURLToPath(new URL('../../node_modules/sass', import.meta.url)),
        join(root, 'node_modules/sass'),
      )
      return root
    }),
  )
  expect(Object.values(await buildFolder(good)).join()).toContain('p b{color: #123456;}')
  expect(await failureOf(bad)).toMatch(/Home\.vue:4:\d+ \[COMPILE_ERROR\]: Undefined variable/)
})

it.each(['.', '..', 'Module'])('refuses to empty the folder "%s"', async (outDir) => {
  const root = await temporaryFolder(
    Object.fromEntries(Object.entries(app).map(([path, text]) => [`app/${path}`, text])),
  )
  expect(await failureOf(join(root, 'app'), { outDir })).toContain('a build would delete them')
  expect(existsSync(join(root, 'app/Module/Site/manifest.js'))).toBe(true)
})

it('says so when there is no app, or no build to preview', async () => {
  const root = await temporaryFolder({ 'notes.txt': '' })
  expect(await failureOf(root)).toContain('holds no app')
  await expect(preview({ root })).rejects.toThrow('Run "loadway build" first')
})

it('names the tag of a module script that is missing', async () => {
  const root = await temporaryFolder({
    ...app,
    'index.html': '<!doctype html>\n<script type="module" src="./Main.js?v=2"></script>',
    'main.js': '',
  })
  expect(await failureOf(root)).toMatch(/^index\.html:2:1 \[NOT_FOUND\].*spelled "main\.js"/)
})

it('fails when a page starts an app that has no environment.js', async () => {
  const { 'environment.js': settings, ...rest } = app
  const root = await temporaryFolder({ ...rest, 'Environment.js': settings })
  expect(await failureOf(root)).toMatch(/^index\.html \[NOT_FOUND\].*spelled "Environment\.js"/)
})

it.each([
  ['Module/Site/manifest.js', 'module.exports = {\n  routes: typo }', /manifest\.js:2:.*typo is not defined/],
  ['environment.js', "module.exports = { registeredModules: 'Site' }", /registeredModules/],
])('warns when %s fails as it runs', async (path, text, cause) => {
  const root = await temporaryFolder({ ...app, [path]: text })
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  await build({ root, logLevel: 'warn' })
  expect(warn.mock.calls.join()).toMatch(cause)
})

it('explains a path that it cannot use', async () => {
  const moved = Object.entries(app).map(([path, text]) => [`C# work/${path}`, text])
  const root = await temporaryFolder({ ...Object.fromEntries(moved), 'index.html': '' })
  expect(await failureOf(join(root, 'C# work'))).toContain('the path holds "#"')
  expect(await failureOf(root, { outDir: 'index.html' })).toContain('index.html is a file')
})

it('does not empty the folder that a linked dist leads to', async () => {
  const root = await temporaryFolder(app)
  symlinkSync(join(root, 'Module'), join(root, 'dist'), 'junction')
  expect(await failureOf(root)).toContain('a build would delete them')
})
