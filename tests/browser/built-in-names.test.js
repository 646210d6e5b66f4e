import { describe, expect, test } from 'vitest'
import { useSite, ways } from '../support/site.js'
import { indexPage } from '../support/small-app.js'

/** Each name, and a function that is a member of its value. */
const NAMES = [
  ['vue', 'ref'],
  ['loadway', 'Bootstrap'],
  ['mapped', 'shout'],
  ['/loadway/vue.js', 'h'],
  ['/loadway/loadway.js', 'redirect'],
]

/** The ways to get at a member, each as the body of an async function. */
const CALLS = {
  'use()': (name, member) => `return use('${name}').${member}`,
  'require()': (name, member) => `return require('${name}').${member}`,
  'destructured use()': (name, member) => `const { ${member} } = use('${name}'); return ${member}`,
  'import()': (name, member) => `return (await import('${name}')).${member}`,
  'load()': (name, member) => `return (await window.loader.load('${name}')).${member}`,
}

const IMPORTS = `import * as all from 'loadway'\nimport { other } from 'mapped'\n`
const KINDS = {
  'script.js': (code) => code,
  'module.js': (code) => `${IMPORTS}${code}\nexport * from 'vue'\nexport default [all.view, other]`,
  'typed.ts': (code) => `${code}\nexport { view } from 'loadway'\nexport default 1 as number`,
  'Options.vue': (code) => `<script>${code}\nmodule.exports = { render: () => null }</script>`,
  'Setup.vue': (code) => `<template><i /></template><script setup>${code}</script>`,
}
const KINDS_OF_THE_START = ['environment', 'manifest', 'plugin', 'handler']

/** An app whose files each put a probe for every name and call into `globalThis.probes`. */
function appWith(calls) {
  const probes = (kind) =>
    calls
      .flatMap((call) => NAMES.map(([name, member]) => CALLS[call](name, member)))
      .map(
        (body) =>
          `;(globalThis.probes ??= {})[${JSON.stringify(`${kind}: ${body}`)}] = async () => { ${body} }`,
      )
      .join('\n')
  const [environment, manifest, plugin, handler] = KINDS_OF_THE_START.map(probes)
  const files = Object.entries(KINDS).map(([name, wrap]) => [
    `Module/Site/Component/${name}`,
    wrap(probes(name)),
  ])
  return {
    ...Object.fromEntries(files),
    'index.html': indexPage({
      head: '<script type="importmap">{ "imports": { "mapped": "./vendor/mapped.js" } }</script>',
      setUp: 'window.loader = bootstrap.loader',
    }),
    'vendor/mapped.js': 'export const shout = () => {}, other = 1',
    'environment.js': `${environment}
      module.exports = { registeredModules: [{ name: 'Site' }], plugins: ['Probe'], handlers: { '.note': 'Handler/Note' } }`,
    'Plugin/Probe.js': `${plugin}\nmodule.exports = { install() {} }`,
    'Handler/Note.js': `${handler}\nmodule.exports = { handle: (filename, text) => text }`,
    'Module/Site/a.note': '',
    'Module/Site/manifest.js': `${manifest}
      const Route = use('Loadway/Routing/Route')
      module.exports = { routes: new (use('Loadway/Routing/RouteCollection'))('', [
        new Route('home', '/', { _component: 'Home.vue' }),
        new Route('shut', '/shut', { _component: 'Home.vue' }, {}, { guard: () => use('loadway').redirect('home') }),
      ]) }`,
    'Module/Site/Component/Home.vue': `<template><h1>Home<Setup /></h1></template>
      <script>
      const all = [use('../a.note'), ${files.map(([path]) => `use('${path}')`)}]
      module.exports = { components: { Setup: use('./Setup.vue') } }
      </script>`,
  }
}

// In a build, one call that ships a name for the loader would cover for all the others.
const cases = ways.flatMap((way) =>
  way === 'build' ? Object.keys(CALLS).map((call) => [way, [call]]) : [[way, Object.keys(CALLS)]],
)

describe.each(cases)('%s: %j', (way, calls) => {
  const site = useSite(way, appWith(calls))

  test('names a built-in or a package from every kind of file', async () => {
    const page = await site.open('#/shut')
    expect([await page.textContent('h1'), ...page.errors]).toEqual(['Home'])
    const results = await page.evaluate(() => {
      const ask = async ([label, run]) => [label, await run().then((value) => typeof value, String)]
      return Promise.all(Object.entries(globalThis.probes).map(ask))
    })
    expect(results.filter(([, type]) => type !== 'function')).toEqual([])
    const kinds = Object.keys(KINDS).length + KINDS_OF_THE_START.length
    expect(results).toHaveLength(kinds * calls.length * NAMES.length)
    expect(site.requests.filter((url) => url.endsWith('/loadway/loadway.js')).length).toBeLessThan(2)
  })
})
