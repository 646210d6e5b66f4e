// `check` and `build` on the folder of an ElentraJS app, which still holds that library and some dead code.
import { describe, expect, test, vi } from 'vitest'
import { build } from '../../dist/commands.js'
import { printCheck } from '../../packages/tooling/src/check/print-check.ts'
import { buildFolder } from '../support/built.js'
import { useSite } from '../support/site.js'
import { smallApp } from '../support/small-app.js'
import { temporaryFolder } from '../support/temporary-folder.js'

const HOME = `<template><h1 @click.native="0">Home <badge /></h1></template>
<script>module.exports = { components: { Badge: use('EntradaJS/Widget/Badge.vue') } }</script>`
const REGISTERS =
  "module.exports = (l, x) => { l.registerExtension('js', x); l.registerExtension('vue', x); l.define('Gone', 1) }"

const app = { ...smallApp({ Home: HOME }), 'EntradaJS/Widget/Badge.vue': '<template><b>new</b></template>' }
const leftovers = {
  'EntradaJS/Bootstrap.js': `use('./Missing')\n${REGISTERS}`,
  'EntradaJS/Sloppy.js': 'with (window) {}',
  'EntradaJS/Widget/Broken.vue': "<template><p /></template><script>use('./Missing')</script>",
}

/** What a command prints through one method of the console, and its result. */
async function printed(method, command) {
  const spy = vi.spyOn(console, method).mockImplementation(() => {})
  try {
    return { result: await command(), output: spy.mock.calls.join('\n') }
  } finally {
    spy.mockRestore()
  }
}

async function check(files, exclude) {
  const root = await temporaryFolder(files)
  return printed('log', () => printCheck(root, exclude))
}

describe('check', () => {
  test('counts only the code that the app runs', async () => {
    const { output } = await check(app)
    expect(output).toMatch(/Home\.vue:1:\d+: warning: "\.native"[^]*Checked 5 files/)
    expect((await check({ ...app, ...leftovers })).output).toBe(output)
  })

  test('takes no handler and no definition from an unused file of a module', async () => {
    const unused = { 'Module/Site/Model/Old.js': REGISTERS, 'Module/Site/Model/Needy.js': "use('Gone')" }
    expect(await check({ ...app, ...unused })).toEqual({
      result: false,
      output: expect.stringMatching(/Needy\.js:1:1: error: Cannot load "Gone"[^]*Checked 7 files/),
    })
  })

  test('says what it skipped for a handler that the app does register', async () => {
    const { output } = await check({
      ...app,
      'environment.js': "module.exports = { plugins: ['Own'], registeredModules: [{ name: 'Site' }] }",
      'Plugin/Own.js': "exports.install = (app) => use('/Setup')(app.loader)",
      'Setup.js': "module.exports = (loader) => loader.registerExtension('vue', { handle() {} })",
    })
    expect(output).toContain("Skipped 1 file that the app's own handlers read: .vue.")
  })

  const habits = {
    'Module/Site/Component/Home.vue': `<template><my-stepper v-model="n" /><Plain :value="n" /></template>
<script>
const Counter = use('./Stepper.vue')
module.exports = {
  components: { MyStepper: Counter, Plain: use('./Plain.vue'), Icon: (props) => props.name,
    Late: () => import('./Plain.vue') },
  created() { this.$root.$on('saved', () => {}); this.ownEmitter.$on('saved') },
}
</script>`,
    'Module/Site/Component/Stepper.vue': "<script>\nmodule.exports = { props: ['value'] }</script>",
    'Module/Site/Component/Plain.vue':
      "<script>\nmodule.exports = { props: ['value'], functional: true }</script>",
  }

  test('reports the habits of Vue 2 that the console warns of, and names the key', async () => {
    const { output } = await check({ ...app, ...habits })
    const warnings = output.split('\n').filter((line) => line.includes('warning:'))
    expect(warnings).toEqual([
      expect.stringMatching(/Home\.vue:6:\d+: .* for the component "Late"/),
      expect.stringMatching(/Home\.vue:7:\d+: .*\$on\(\) is gone/),
      expect.stringMatching(/Plain\.vue:2:\d+: .*"functional: true"/),
      expect.stringMatching(/Stepper\.vue:2:\d+: .*v-model does not reach/),
    ])
    for (const warning of warnings) expect(warning).toContain("compat: 'elentrajs'")
  })

  test('finds nothing wrong with them once the key is set', async () => {
    const { output } = await check({
      ...app,
      ...smallApp({ Home: HOME }, { compat: 'elentrajs' }),
      ...habits,
    })
    expect(output).toContain('no problems')
  })
})

test('a build is the same with the unused files of the old library, warnings included', async () => {
  const outcomes = []
  for (const files of [app, { ...app, ...leftovers }]) {
    const root = await temporaryFolder(files)
    outcomes.push(await printed('warn', () => buildFolder(root, { logLevel: 'warn' })))
  }
  expect(outcomes[0].output).toContain('".native" is from Vue 2')
  expect(outcomes[1]).toEqual(outcomes[0])
})

describe('a module with missing files', () => {
  const broken = {
    ...smallApp(
      { Home: '<template><view-link to="old">Old</view-link></template>' },
      { registeredModules: [{ name: 'Site' }, { name: 'Old' }] },
    ),
    'Module/Old/manifest.js': "module.exports = { routes: use('./routes') }",
    'Module/Old/routes.js': `const Route = use('EntradaJS/Routing/Route')
      module.exports = new (use('EntradaJS/Routing/RouteCollection'))('', [new Route('old', '/old', 'Old.Old.index')])`,
    'Module/Old/Controller/OldController.js': "use('../Component/Gone.vue')",
    'Module/Older/Model/Thing.js': "use('./Gone')",
  }
  const exclude = ['Module/Old', './Module/Older/']

  test('fails the build, with the flag that leaves it out', async () => {
    const root = await temporaryFolder(broken)
    await expect(build({ root, logLevel: 'silent' })).rejects.toThrow(
      /Gone\.vue[^]*leave them out: --exclude Module\/Old --exclude Module\/Older$/,
    )
    await expect(build({ root, exclude: ['Module/Odl'] })).rejects.toThrow('Cannot exclude "Module/Odl".')
  })

  test('passes check once it is left out', async () => {
    expect(await check(broken, exclude)).toEqual({
      result: true,
      output: expect.stringMatching(/no problems\.\nLeft out \d problems in Module\/Old, Module\/Older\./),
    })
  })

  const site = useSite('build', broken, { exclude })

  test('once left out, keeps its links, and only its own pages fail', async () => {
    const page = await site.open('#/Home')
    await page.click('a[href$="#/old"]')
    expect(await page.textContent('[data-loadway-error]')).toContain('OldController')
  })
})
