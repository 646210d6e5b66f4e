import { describe, expect, test } from 'vitest'
import { useSite, ways } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'

/** A rule that leaves its author's name on each heading. The strongest has the last word. */
const signed = (name) => `h1 { --by: ${name} }`
const view = (name, css = '', script = '') =>
  `<template><h1 id="${name}">${name}</h1></template><script>${script}\nexport default {}</script><style>${css}</style>`

const theme = 'h1 { --page: package; --layout: package; --package: package }'

const app = {
  ...smallApp(
    {
      Red: view('Red', signed('Red')),
      Blue: view('Blue', signed('Blue'), `import './Part.vue'`),
      Plain: view('Plain'),
      Sheet: view('Sheet', '', `import './sheet.css'`),
      Pair: view('Pair'),
      Layered: view('Layered', '@layer high { h2 { color: red } }'),
      Themed: view(
        'Themed',
        `:root { --theme: dark } :root.absent { --theme: wrong }
        @font-face { font-family: Mine; src: local(Arial) }
        @property --size { syntax: '<length>'; inherits: false; initial-value: 3px }
        h1::after { content: ':root' }`,
      ),
      Packaged: view('Packaged', 'h1 { --page: page }', `import 'theme/theme.css'`),
    },
    { registeredModules: [{ name: 'Site' }, { name: 'Late' }], plugins: ['Base'], npmPackages: ['theme'] },
  ),
  'Layout/Main.vue': `<template><main><view-link id="link" to="Blue">Blue</view-link><view-pane /></main></template>
    <style>${signed('Main')} h1 { --layout: layout }
    @layer low, high; @layer high { h1 { --layer: high } } @layer low { h1 { --layer: low } }</style>`,
  'Layout/Slow.vue': `<template><view-pane /></template><style>${signed('Slow')} h1 { --layout: slow }</style>`,
  'Module/Late/manifest.js': `import { Route, RouteCollection } from 'loadway'
    export default { routes: new RouteCollection('', [new Route('slow', '/slow', 'Site.Red.show', {}, { layout: 'Slow' })]) }`,
  'Plugin/Base.js': `import './base.css'\nexport default { install() {} }`,
  'Plugin/base.css': `${signed('base')} h1 { --base: base }`,
  'Module/Site/Component/Part.vue': view('Part', `${signed('Part')} h1 { --base: Part }`),
  'Module/Site/Component/sheet.css': signed('sheet'),
  'Module/Site/Controller/PairController.js': `const Pair = use('../Component/Pair.vue'), Red = use('../Component/Red.vue')
    module.exports = class { showAction() { return Pair } }`,
  'node_modules/theme/package.json': '{ "name": "theme", "version": "1.0.0" }',
  'node_modules/theme/theme.css': theme,
  'loadway-packages/index.json': JSON.stringify({
    entries: { 'theme/theme.css': { styles: ['theme.css'] } },
  }),
  'loadway-packages/theme.css': theme,
}
const WINNERS = { Red: 'Red', Blue: 'Blue', Plain: 'Main', Sheet: 'sheet', Pair: 'Main' }

/** The values of some custom properties on the heading of a page, once that shows. */
async function valuesOn(page, name, ...properties) {
  const read = ([id, names]) => {
    const heading = (window.shadow ?? document).getElementById(id)
    return heading && names.map((each) => getComputedStyle(heading).getPropertyValue(each).trim())
  }
  await page.waitForFunction(read, [name, properties])
  return page.evaluate(read, [name, properties])
}

async function visit(page, name, ...properties) {
  await page.waitForFunction(() => window.app)
  await page.evaluate((route) => window.app.navigate(route), name)
  return valuesOn(page, name, ...properties)
}

const inShadow = indexPage({
  setUp: `window.shadow = document.querySelector('#app-root').attachShadow({ mode: 'open' })
    shadow.innerHTML = '<div data-layout="Main"></div>'`,
}).replace(`boot('#app-root')`, 'boot(shadow.firstChild)')

describe.each(ways)('%s', (way) => {
  const site = useSite(way, {
    ...app,
    'index.html': indexPage().replace('id="app-root"', '$& data-layout="Main"'),
    'shadow.html': inShadow.replace('<body>', '<body><h1 id="outside">Outside</h1>'),
  })

  test.each(['', 'shadow.html'])(
    'the page wins, else its layout, whatever came before (%s)',
    async (file) => {
      const page = await site.open(`${file}#/Red`)
      for (const name of 'Red Plain Blue Red Sheet Pair Blue Sheet Red Pair Plain'.split(' '))
        expect([name, ...(await visit(page, name, '--by'))]).toEqual([name, WINNERS[name]])
      expect(page.errors).toEqual([])
    },
  )

  test("a page that was left does not overrule the app's own sheets", async () => {
    const page = await site.open('#/Blue')
    expect(await valuesOn(page, 'Blue', '--base')).toEqual(['Part'])
    expect(await visit(page, 'Plain', '--base')).toEqual(['base'])
  })

  test('nor does it change the order of cascade layers', async () => {
    const page = await site.open('#/Layered')
    expect(await valuesOn(page, 'Layered', '--layer')).toEqual(['high'])
    expect(await visit(page, 'Plain', '--layer')).toEqual(['high'])
  })

  test("the layout's sheets are never moved, which would load their fonts again", async () => {
    const page = await site.open('#/Red')
    await valuesOn(page, 'Red')
    await page.evaluate(
      () => (window.sheet = document.querySelector('[data-loadway="Layout/Main.vue"]').sheet),
    )
    for (const name of ['Blue', 'Sheet', 'Red', 'Blue', 'Pair']) await visit(page, name)
    expect(await page.evaluate(() => [...document.styleSheets].includes(window.sheet))).toBe(true)
  })

  test('the page wins over a layout that arrives after it', async () => {
    const page = await site.open('#/Plain')
    await valuesOn(page, 'Plain')
    let release
    const released = new Promise((resolve) => (release = resolve))
    site.intercept = async ({ url }) => void (url.includes('Slow') && (await released))
    await page.evaluate(() => void (location.hash = '#/slow'))
    await page.waitForSelector('style[data-loadway$="Red.vue"]', { state: 'attached' })
    release()
    expect(await valuesOn(page, 'Red', '--by', '--layout')).toEqual(['Red', 'slow'])
  })

  test.each(['', 'shadow.html'])("a package's sheet goes before the app's own (%s)", async (file) => {
    const page = await site.open(`${file}#/Red`)
    await valuesOn(page, 'Red')
    await visit(page, 'Packaged')
    const values = () => valuesOn(page, 'Packaged', '--page', '--layout', '--package')
    await expect.poll(values, { timeout: 20_000 }).toEqual(['page', 'layout', 'package'])
  })

  test('in a shadow root, :root is the host, fonts and properties are declared, and nothing leaks', async () => {
    const page = await site.open('shadow.html#/Themed')
    expect(await valuesOn(page, 'Themed', '--theme', '--size', '--by')).toEqual(['dark', '3px', 'Main'])
    const facts = await page.evaluate(() => [
      getComputedStyle(window.shadow.querySelector('h1'), '::after').content,
      [...document.fonts].map(({ family }) => family.replaceAll('"', '')),
      getComputedStyle(document.querySelector('#outside')).getPropertyValue('--by'),
    ])
    expect(facts).toEqual(['":root"', ['Mine'], ''])

    await page.click('#link')
    expect(await valuesOn(page, 'Blue', '--by')).toEqual(['Blue'])
    await page.evaluate(() => window.app.destroy())
    const left = () => [document, window.shadow].map((tree) => tree.querySelectorAll('[data-loadway]').length)
    expect(await page.evaluate(left)).toEqual([0, 0])
  })
})
