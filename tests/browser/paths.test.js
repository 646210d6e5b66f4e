import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { build } from '../../dist/commands.js'
import { loadway } from '../support/command.js'
import { useSite, ways } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'
import { temporaryFolder } from '../support/temporary-folder.js'

const shows = (script) =>
  `<template><output>{{ JSON.stringify(value) }}</output></template>\n<script setup lang="ts">\n${script}\n</script>`
const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`
const umd = (name) => `(function (root, make) {
  if (typeof module === 'object' && module.exports) module.exports = make()
  else root.${name} = make()
})(this, function () { globalThis.runs = (globalThis.runs ?? 0) + 1; return { name: '${name}' } })`

const settings = {
  pathAliases: { '@': 'src', '#ui/': './src/ui/' },
  importMetaEnv: { VITE_TITLE: 'Shop', MODE: 'staging' },
}

const app = {
  ...smallApp(
    {
      Forms: shows(`import typed from '@/typed'
        import folder from '@/folder'
        import both from '@/both'
        import first from '@/first'
        import dotted from '@/user.model'
        import renamed from '../../../src/typed.js'
        import data from '@/data'
        const later = await import('@/later')
        const value = [typed, folder, both, first, dotted, renamed, data, later.default, use('@/used'), require('@/required')]`),
      Assets: `<template src="@/ui/assets.html"></template>
        <script src="@/ui/assets"></script>
        <style src="#ui/assets.css"></style>
        <style>@import '@/ui/imported.css'; .direct { background: url(@/images/3.svg#part) }</style>
        <style module>.own { composes: shared from '@/ui/shared.css' }</style>`,
      Env: shows(`const { VITE_TITLE, VITE_OTHER = 'fallback' } = import.meta.env
        const { env } = import.meta
        const value = [VITE_TITLE, VITE_OTHER, import.meta.env.VITE_TITLE, import.meta.env['MODE'], env.PROD, import.meta.env.VITE_NONE ?? 'none']`),
      Native: shows(`import '@/lib/global.js'
        import exported from '@/lib/exported.js'
        const runs = globalThis.runs
        const blob = URL.createObjectURL(new Blob(['export const from = "blob"'], { type: 'text/javascript' }))
        await import('@/lib/late.js')
        const urls = [import.meta.resolve('mapped'), import.meta.resolve('many/a.txt'), import.meta.resolve('@/lib/worker.js')]
        const value = {
          umd: [window.Global.name, window.Late.name, exported.name, 'Exported' in window, runs],
          inline: [(await import(blob)).from, (await import('data:text/javascript,export default "data"')).default],
          urls: urls.map((url) => url.replace(location.origin, '')),
          texts: await Promise.all(urls.map(async (url) => (await fetch(url)).text())),
        }`),
    },
    settings,
  ),
  'index.html': indexPage({
    head: '<script type="importmap">{ "imports": { "mapped": "./lib/mapped.js", "many/": "./lib/many/" } }</script>',
  }),
  'lib/mapped.js': 'export default 1',
  'lib/many/a.txt': 'text',
  'src/typed.ts': `export default 'typed' as string`,
  'src/folder/index.ts': `export { default } from './inner/leaf'\nexport const name: string = 'folder'`,
  'src/folder/inner/leaf.mjs': `export { default } from '.'`,
  'src/folder/inner/index.js': `export default 'folder'`,
  'src/both.ts': `export default 'file'`,
  'src/both/index.js': `export default 'folder'`,
  'src/first.js': `export default 'js'`,
  'src/first.ts': `export default 'ts'`,
  'src/user.model.ts': `export default 'dotted'`,
  'src/data.json': '"json"',
  'src/later/index.ts': `export default 'later'`,
  'src/used.ts': `export default 'used'`,
  'src/required/index.js': `module.exports = 'required'`,
  'src/ui/assets.html': `<div><img src="@/images/1.svg"><img src="../images/2.svg"><img srcset="~@/images/3.svg 1x">
    <p class="direct" /><p class="included" /><p class="imported" /><p :class="$style.own">{{ name }}</p></div>`,
  'src/ui/assets.ts': `export default { data: () => ({ name: 'script' as string }) }`,
  'src/ui/assets.css': `.included { background: url(../images/1.svg) }`,
  'src/ui/imported.css': `@import '../ui/imported.css'; .imported { background: url("#ui/../images/2.svg") }`,
  'src/ui/shared.css': '.shared { order: 7 }',
  ...Object.fromEntries([1, 2, 3].map((width) => [`src/images/${width}.svg`, svg(width)])),
  'src/lib/global.js': umd('Global'),
  'src/lib/exported.js': umd('Exported'),
  'src/lib/late.js': umd('Late'),
  'src/lib/worker.js': '// worker',
}

async function valueOf(page) {
  const text = await page.textContent('output, [data-loadway-error]')
  return text.startsWith('This page') ? [text, ...page.errors] : JSON.parse(text)
}

const FORMS = ['typed', 'folder', 'file', 'js', 'dotted', 'typed', 'json', 'later', 'used', 'required']

describe.each(ways)('%s', (way) => {
  const site = useSite(way, app)

  /** Collects the URLs that the server does not have. */
  function noteMisses() {
    const misses = []
    site.intercept = ({ url }, response) =>
      void response.on('finish', () => response.statusCode === 404 && misses.push(url))
    return misses
  }

  test('a path is found in each form that Vite accepts, and only a first visit with no build has to try', async () => {
    const misses = noteMisses()
    const page = await site.open('#/Forms')
    expect(await valueOf(page)).toEqual(FORMS)
    expect(misses.includes('/src/typed.js')).toBe(way === 'no-build')
    expect(misses).toEqual(way === 'no-build' ? [...new Set(misses)] : [])
    expect(site.requests.filter((url) => url.includes('first.ts'))).toEqual([])

    misses.length = 0
    await page.reload()
    expect(await valueOf(page)).toEqual(FORMS)
    expect(misses).toEqual([])
  })

  test('a computed path is tried in the same forms', async () => {
    const page = await site.open('#/Env')
    await valueOf(page)
    const load = (names) => window.app.loader.bulkLoad(names.map((name) => `@/${name}`))
    expect(await page.evaluate(load, ['later', 'user.model', 'both'])).toEqual(['later', 'dotted', 'file'])
  })

  test('an alias works in src, template assets, url(), @import and composes', async () => {
    const page = await site.open('#/Assets')
    await page.waitForSelector('p:text("script")')
    await page.waitForFunction(() => [...document.images].every(({ complete }) => complete))
    const seen = await page.evaluate(async () => {
      const styles = [...document.querySelectorAll('p')].map((element) => getComputedStyle(element))
      const urls = styles.slice(0, 3).map(({ backgroundImage }) => backgroundImage.slice(5, -2))
      const images = await Promise.all(urls.map(async (url) => (await fetch(url)).text()))
      return [[...document.images].map(({ naturalWidth }) => naturalWidth), images, styles[3].order]
    })
    expect(seen).toEqual([[1, 2, 3], [svg(3), svg(1), svg(2)], '7'])
    expect(page.warnings).toEqual([])
  })

  test('import.meta.env has the values of importMetaEnv', async () => {
    expect(await valueOf(await site.open('#/Env'))).toEqual([
      'Shop',
      'fallback',
      'Shop',
      'staging',
      true,
      'none',
    ])
  })

  test('UMD globals, blob: and data: URLs and import.meta.resolve work as in a native module', async () => {
    expect(await valueOf(await site.open('#/Native'))).toEqual({
      umd: ['Global', 'Late', 'Exported', false, 2],
      inline: ['blob', 'data'],
      urls: ['/lib/mapped.js', '/lib/many/a.txt', '/src/lib/worker.js'],
      texts: ['export default 1', 'text', '// worker'].map((text) => expect.stringContaining(text)),
    })
  })
})

describe('what was found by trying', () => {
  const site = useSite('no-build', {
    ...smallApp({ Home: shows(`import value from '../../../lib'`) }),
    'lib/index.js': `export default 'folder'`,
  })

  test('is forgotten when environment.js changes, or its file goes', async () => {
    const page = await site.open('#/Home')
    expect(await valueOf(page)).toBe('folder')
    const environment = readFileSync(join(site.folder, 'environment.js'), 'utf8')
    await site.write({ 'lib.ts': `export default 'file'`, 'environment.js': `${environment}\n// Release 2` })
    await page.reload()
    expect(await valueOf(page)).toBe('file')

    site.intercept = ({ url }, response) => url === '/lib.ts' && response.writeHead(404).end()
    await page.reload()
    expect(await valueOf(page)).toBe('folder')
  })
})

describe('the tools', () => {
  test('check follows every path', async () => {
    const { code, output } = await loadway('check', await temporaryFolder(app))
    expect(output).not.toMatch(/warning:|error:|Cannot load/i)
    expect(code).toBe(0)
  })

  test.each([
    [`import x from '@/x'\nconst value = x`, /Home\.vue:3.*add pathAliases: \{ '@': 'src' \}/s],
    [`import x from '../../../Lib'\nconst value = x`, /Home\.vue:3.*spelled "lib\/index\.ts"/s],
    [`const { VITE_TITLE: value } = import.meta.env`, /Home\.vue:3.*Add VITE_TITLE to "importMetaEnv"/s],
  ])('check and build name the remedy for %s', async (script, message) => {
    const root = await temporaryFolder({
      ...smallApp({ Home: shows(script) }),
      'lib/index.ts': 'export default 1',
    })
    expect(await loadway('check', root)).toEqual({ code: 1, output: expect.stringMatching(message) })
    await expect(build({ root, logLevel: 'silent' })).rejects.toThrow(message)
  })
})
