import { SourceMap } from 'node:module'
import { describe, expect, it } from 'vitest'
import { serveFiles } from '../../scripts/static-server.js'
import { buildFolder, readFolder } from '../support/built.js'
import { useSite, ways } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>'
const notes = Array.from({ length: 120 }, (_, n) => [`Module/Site/Data/note-${n}.md`, `note ${n}`])

const app = {
  ...smallApp(
    {
      Home: `<template><h1>Home</h1><img src="../Asset/images/dot.svg"><Card /></template>
<script setup>import Card from './Card.vue'</script>`,
      About: `<template><h1>About</h1><Card /></template>
<script>
module.exports = {
  components: { Card: use('./Card.vue') },
  methods: { fail() { throw new Error('line five') } },
}
</script>`,
    },
    { handlers: { '.md': 'Handler/Shout', '.bin': 'Handler/Bytes' }, apiPath: '/api' },
  ),
  ...Object.fromEntries(notes),
  'index.html': indexPage({
    head: '<link rel="stylesheet" href="page.css"><script src="classic.js"></script>',
    setUp: `bootstrap.loader.define('config', { size: 3 })
  bootstrap.loader.registerExtension('.json', { handle: (name, text) => JSON.parse(text.replace(/\\/\\/.*/g, '')) })
  bootstrap.loader.registerExtension('.tint', { handle: (name, text) => text.replace('$tint', 'rgb(0, 128, 0)') })`,
  }),
  'page.css': 'h1 { color: rgb(1, 2, 3) }',
  'classic.js': 'var classic = this === window',
  'worker.js': 'postMessage("working")',
  'Handler/Shout.js': 'module.exports = { handle: (name, text) => text.toUpperCase() }',
  'Handler/Bytes.js': 'module.exports = { accepts: "bytes", handle: (name, bytes) => [...bytes] }',
  'Module/Site/Component/Card.vue':
    '<template><p>Card</p></template><style lang="tint" scoped>p { color: $tint }</style>',
  'Module/Site/Asset/images/dot.svg': SVG,
  'Module/Site/Data/raw.bin': new Uint8Array([255, 0, 254]),
  'Module/Site/Data/loose.json': '{ "loose": true } // a comment',
  'Module/Site/Model/Inner.js': 'export let count = 0\nexport function bump() { count++ }',
  'Module/Site/Model/Names.js': `import { bump, count } from './Inner.js'
const { ref, notInVue } = use('vue')
class Shape {}
function area() {}
bump()
export default {
  names: [Shape.name, area.name],
  live: { count }, shadowed: ((count) => count)(9),
  vue: [ref(1).value, typeof notInVue], size: use('config').size,
  start: () => new Promise((resolve) => (new Worker('worker.js').onmessage = ({ data }) => resolve(data))),
}`,
}

describe.each(ways)('what only a running app knows, %s', (way) => {
  const site = useSite(way, app)

  it('computed paths, handlers, definitions, names and plain URLs work', async () => {
    const page = await site.open('#/Home')
    await page.waitForFunction(() => window.app)
    const seen = await page.evaluate(async () => {
      const { loader } = window.app
      const load = (path) => loader.load(`Module/Site/${path}`).catch(({ code }) => code)
      const { start, ...names } = await load('Model/Names')
      return {
        ...names,
        worker: await start(),
        classic: window.classic,
        sheet: await (await fetch('page.css')).text(),
        files: await Promise.all(['Data/note-99.md', 'Data/raw.bin', 'Data/loose.json'].map(load)),
        absent: await Promise.all(['Model/None', 'Data/none.md'].map(load)),
        fetched: await (await fetch(loader.url('Module/Site/Data/note-1.md'))).text(),
        colors: ['h1', 'p'].map((name) => getComputedStyle(document.querySelector(name)).color),
      }
    })
    expect(seen).toEqual({
      names: ['Shape', 'area'],
      live: { count: 1 },

      shadowed: 9,
      vue: [1, 'undefined'],
      size: 3,
      worker: 'working',
      classic: true,
      sheet: app['page.css'],
      files: ['NOTE 99', [255, 0, 254], { loose: true }],
      absent: ['NOT_FOUND', 'NOT_FOUND'],
      fetched: 'note 1',
      colors: ['rgb(1, 2, 3)', 'rgb(0, 128, 0)'],
    })
  })
})

const SECRETS = [
  '.env',
  'package.json',
  'README.md',
  'docker-compose.yml',
  'Dockerfile',
  'api/index.php',
  'server/users.json',
  'loadway/loadway.js',
  'node_modules/left/index.js',
  'Module/Site/Test/Home.js',
  'Module/Site/Model/Names.test.js',
  'old/loadway-manifest.json',
  'old/assets/index.js',
]

describe('loadway build', () => {
  const site = useSite('build', {
    ...app,
    ...Object.fromEntries(SECRETS.map((path) => [path, '{ "SECRET": 1 }'])),
    'deploy.js': "const fs = require('node:fs'); fs.writeFileSync('SECRET', '')",
    'serve.mjs': "import express from 'express'; express('SECRET')",
    'vendor/old.js': 'with (window) { var old = 010 }',
  })
  const scriptsOf = (files) => Object.keys(files).filter((path) => /^assets\/.*\.js$/.test(path))

  it('ships the app and nothing else: no secret, no compiler, no unused Vue', () => {
    const output = readFolder(site.output)
    expect(Object.keys(output).filter((path) => output[path].includes('SECRET'))).toEqual([])
    expect(Object.keys(output).filter((path) => /(^|\/)\.|\.vue$/.test(path))).toEqual([])
    expect(output['vendor/old.js']).toContain('with (window)')
    const code = scriptsOf(output).map((path) => output[path])
    expect(code.join()).not.toMatch(/\beval\(|new Function|blob:|TransitionGroup|\[Vue warn\]/)
    expect(output['index.html']).not.toContain('new Bootstrap')
  })

  it('runs from a sub-path under a strict policy, with the first page requested beside the entry', async () => {
    const files = serveFiles({ '/deep/er/': site.output })
    const { promise: preloaded, resolve } = withResolvers()
    site.intercept = async (request, response) => {
      if (request.url.includes('HomeController')) resolve()
      // The entry cannot have asked for a chunk while it is held back.
      if (request.url.includes('/index-')) await preloaded
      response.setHeader('content-security-policy', "script-src 'self'")
      await files(request, response)
      return true
    }
    const page = await site.open('deep/er/#/Home')
    await expect.poll(() => page.$eval('img', (image) => image.naturalWidth).catch(() => 0)).toBe(7)
    const chunks = site.requests.flatMap((url) => /assets\/(.+)-[\w-]{8}\.js/.exec(url)?.[1] ?? [])
    expect(chunks.sort()).toEqual(['Card', 'HomeController', 'first-page', 'framework', 'index'])
    expect(page.errors).toEqual([])
  })

  it("maps a chunk back to the author's line", () => {
    const output = readFolder(site.output)
    const path = scriptsOf(output).find((name) => output[name].includes('line five'))
    const before = output[path].slice(0, output[path].indexOf('throw ')).split('\n')
    const map = JSON.parse(output[`${path}.map`])
    const { originalSource, originalLine } = new SourceMap(map).findEntry(
      before.length - 1,
      before.at(-1).length,
    )
    expect([originalSource, originalLine + 1]).toEqual(['../../Module/Site/Component/About.vue', 5])
    expect(map.sourcesContent).toContain(app['Module/Site/Component/About.vue'])
  })

  it('keeps the table small, and changes only the tables and one chunk when a view is edited', async () => {
    const before = readFolder(site.output)
    const entry = before[scriptsOf(before).find((path) => path.includes('/index-'))]
    expect(entry).not.toContain('note-99')

    const about = 'Module/Site/Component/About.vue'
    await site.write({ [about]: app[about].replace('<h1>About', '<h1>About us') })
    const changed = scriptsOf(await buildFolder(site.folder)).filter((path) => !(path in before))
    expect(changed.map((path) => path.slice('assets/'.length, -12)).sort()).toEqual([
      'AboutController',
      'index',
      'more-files',
    ])
  })
})

function withResolvers() {
  let resolve
  const promise = new Promise((settle) => (resolve = settle))
  return { promise, resolve }
}
