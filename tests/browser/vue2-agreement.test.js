// Holds `compat: 'elentrajs'` to the real Vue 2: the same files must give the same markup and the same calls.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { installedFile, oldLibraries, oldScripts } from '../support/old-page.js'
import { useSite, ways } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'
import { cases } from './vue2/cases.js'

const ALL_CASES = 240_000
const names = Object.keys(cases)
const head = `${oldScripts}<script src="vendor/probe.js"></script>`
const scripts = {
  ...oldLibraries,
  'vendor/probe.js': readFileSync(new URL('vue2/probe.js', import.meta.url), 'utf8'),
}

/** The components of a case by file name. Each registers those that stand before it. */
function componentsOf({ view: [markup, options = ''], before = '', ...rest }, index) {
  const root = [`<div id="case">${markup}</div>`, `beforeCreate() { window.vm = this }, ${options}`]
  const all = [...Object.entries(rest).filter(([name]) => /^[A-Z]/.test(name)), ['', root]]
  return all.map(([name, [template, own = '', wrap = '']], position) => {
    const known = all.slice(0, position).map(([other]) => other)
    const script = `const Vue = use('vue')
      ${known.map((other) => `const ${other} = use('./Case${index}${other}.vue')`).join('\n')}
      ${name ? '' : before}
      const options = { ${own} }
      module.exports = ${wrap}({ ...options, components: { ${known.map((other) => `${other}, `).join('')}...options.components }, methods: { log, ...options.methods } })`
    return [`Case${index}${name}`, { template, script }]
  })
}

const components = Object.fromEntries(Object.values(cases).flatMap(componentsOf))

/** Plays every case in one page, the first time that a test asks. `show` puts a case on that page. */
function recorder(site, url, show) {
  let records
  async function playAll() {
    const page = await site.open(url)
    await page.waitForFunction(() => window.app)
    const played = {}
    for (const [index, name] of names.entries()) {
      const { act, until } = cases[name]
      const record = await page.evaluate(
        `play(() => (${show})('Case${index}'), ${JSON.stringify({ act, until })})`,
      )
      played[name] = [...record, ...page.errors.splice(0)]
    }
    return played
  }
  return async (name) => (await (records ??= playAll()))[name]
}

const original = useSite('no-build', {
  ...scripts,
  'vue2.js': installedFile('vue2/dist/vue.min.js'),
  'index.html': `<!doctype html><meta charset="utf-8">${head}<script src="vue2.js"></script><main></main><script>
    const components = ${JSON.stringify(components)}
    function use(path) {
      if (path === 'vue') return Vue
      const file = components[path.replace(/^\\.\\/|\\.vue$/g, '')], module = {}
      if (file.value) return file.value
      new Function('module', file.script)(module)
      Object.assign(module.exports.options ?? module.exports, { template: file.template })
      return (file.value = module.exports)
    }
    window.app = new Vue({ el: 'main', data: { view: null }, render(h) { return h('main', [this.view && h(this.view())]) } })
  </script>`,
})
const inVue2 = recorder(original, '', (name) => {
  const view = window.use(name)
  window.app.view = () => view
  return window.app.$nextTick()
})

test('Vue 2 plays every case to its end', { timeout: ALL_CASES }, async () => {
  for (const name of names) expect(await inVue2(name)).not.toContainEqual(expect.stringMatching(/^[^<]/))
})

describe.each(ways)('compat agrees with Vue 2, %s', (way) => {
  const files = Object.entries(components).map(([name, { template, script }]) => [
    name,
    `<template>${template}</template>\n<script>${script}</script>`,
  ])
  const site = useSite(way, {
    ...smallApp(
      { ...Object.fromEntries(files), Start: '<template><p /></template>' },
      { compat: 'elentrajs' },
    ),
    ...scripts,
    'index.html': indexPage({ head }),
  })
  const inLoadway = recorder(site, '#/Start', (name) => window.app.navigate(name))

  test.each(names)('%s', { timeout: ALL_CASES }, async (name) => {
    expect(await inLoadway(name)).toEqual(await inVue2(name))
  })
})
