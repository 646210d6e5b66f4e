import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { useSite, ways } from '../support/site.js'

const gallery = fileURLToPath(new URL('fixtures/components', import.meta.url))
const browserFolder = new URL('../../dist/browser/', import.meta.url)

async function openGallery(site) {
  const page = await site.open()
  await page.waitForSelector('#legacy output')
  return page
}

const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element)[name], property)

/** Makes the page's own compile step take the large compiler for every file. */
function forceLargeCompiler(site) {
  const name = readdirSync(browserFolder).find((file) => file.startsWith('compilers-'))
  const code = readFileSync(new URL(name, browserFolder), 'utf8')
  const forced = code.replace(/=(["'`])auto\1/, '="large"')
  if (forced === code) throw new Error(`${name} has no default of "auto" to replace.`)
  site.intercept = (request, response) =>
    request.url.endsWith(name) && response.writeHead(200, { 'content-type': 'text/javascript' }).end(forced)
}

/** Every node with its attributes, and every computed style. A build gives assets other addresses. */
function describeGallery() {
  const withoutUrls = (text) => text.replace(/(?:https?|data):[^"]*/g, 'URL')
  const styles = (element) => {
    const computed = getComputedStyle(element)
    return Object.fromEntries(
      [...computed].map((name) => [name, withoutUrls(computed.getPropertyValue(name))]),
    )
  }
  const visit = (node) =>
    node instanceof Element
      ? {
          tag: node.tagName,
          attributes: Object.fromEntries(
            [...node.attributes].map(({ name, value }) => [name, withoutUrls(value)]),
          ),
          styles: styles(node),
          children: [...node.childNodes].map(visit),
        }
      : { type: node.nodeName, text: node.data }
  return JSON.stringify(visit(document.querySelector('#gallery')))
}

async function snapshot(page) {
  await page.locator('#split img').evaluate((image) => image.decode())
  await page.waitForFunction(() => window.app)
  const render = await page.evaluate(async () =>
    String((await window.app.loader.load('Module/Gallery/Component/Options.vue')).render),
  )
  // The large compiler writes a module, which is strict without saying so.
  return { small: render.includes('"use strict"'), tree: JSON.parse(await page.evaluate(describeGallery)) }
}

describe.each(ways)('components, %s', (way) => {
  const site = useSite(way, gallery)
  const plain = way === 'no-build' ? site : useSite('no-build', gallery)

  test('the small and the large compiler give the same DOM and computed styles', async () => {
    const first = await snapshot(await openGallery(plain))
    if (way === 'no-build') forceLargeCompiler(site)
    const second = await snapshot(await openGallery(site))
    expect([first.small, second.small]).toEqual([true, false])
    expect(second.tree).toEqual(first.tree)
  })

  test('scripts and templates work', async () => {
    const page = await openGallery(site)
    await page.getByLabel('Item').fill(' b ')
    await page.keyboard.press('Enter')
    await page.getByLabel('Amount').fill('3.25')
    await page.getByLabel('Key').press('Enter')
    await page.click('#legacy em')
    const texts = (selector) => page.locator(selector).allTextContents()
    expect(await texts('#options li, output')).toEqual(['A', 'B', '2', '3.3 kg false', '11'])
    expect(await texts('#setup h3, #legacy h3, #split b')).toEqual(['Level 3', 'split', 'LEVEL 3'])
    expect(await texts('#markup > p.first, #markup > ul > li')).toEqual(['© ♥ <', 'one', 'two'])
    expect(page.errors).toEqual([])
  })

  test('styles reach what they should, and nothing else', async () => {
    const page = await openGallery(site)
    await page.click('#setup .count')
    const expected = [
      ['#options', 'borderBottomColor', 'rgb(200, 200, 200)'],
      ['#setup .count', 'fontSize', '20px'],
      ['#scoped', 'marginLeft', '3px'],
      ['#scoped .box', 'display', 'grid'],
      ['#scoped .plain', 'color', 'rgb(0, 100, 0)'],
      ['#scoped .plain', 'marginTop', '5px'],
      ['#scoped .plain b', 'letterSpacing', '2px'],
      ['#scoped .inner', 'color', 'rgb(0, 0, 0)'],
      ['#scoped .inner', 'fontWeight', '700'],
      ['#setup .inner', 'fontWeight', '400'],
      ['#scoped .given', 'fontStyle', 'italic'],
      ['#scoped .given', 'color', 'rgb(0, 0, 200)'],
      ['#scoped .pulse', 'opacity', '0.25'],
      ['#unusual .inner', 'color', 'rgb(100, 0, 100)'],
      ['#unusual .card + .card', 'marginTop', '7px'],
      ['#modules p', 'color', 'rgb(200, 100, 0)'],
      ['#modules p', 'fontWeight', '700'],
      ['#modules p', 'opacity', '0.5'],
      ['#modules p', 'textTransform', 'uppercase'],
      ['#modules span', 'color', 'rgb(0, 0, 0)'],
      ['#split b', 'color', 'rgb(0, 128, 128)'],
      ['#legacy .inner', 'textDecorationLine', 'underline'],
    ]
    const actual = expected.map(async ([selector, name]) => [
      selector,
      name,
      await styleOf(page, selector, name),
    ])
    expect(await Promise.all(actual)).toEqual(expected)
  })

  test('images load from beside the file that names them', async () => {
    const page = await openGallery(site)
    const background = /url\("(.*)"\)/.exec(await styleOf(page, '.marked', 'backgroundImage'))[1]
    const widths = await page.evaluate(async (url) => {
      const images = [document.querySelector('#split img'), Object.assign(new Image(), { src: url })]
      await Promise.all(images.map((image) => image.decode()))
      return images.map((image) => image.naturalWidth)
    }, background)
    expect(widths).toEqual([12, 12])
  })
})

describe('components without a build', () => {
  const site = useSite('no-build', gallery)

  test('both compilers print the same warnings, each with its file and line', async () => {
    const warningsOf = async () => (await openGallery(site)).warnings.sort()
    const small = await warningsOf()
    forceLargeCompiler(site)
    expect(await warningsOf()).toEqual(small)
    expect(small.map((warning) => /\w+\.vue:\d+/.exec(warning)[0])).toEqual(
      [18, 2, 3, 3, 4]
        .map((line) => `Legacy.vue:${line}`)
        .concat([2, 2, 3, 3].map((line) => `Markup.vue:${line}`)),
    )
  })

  test.each([
    ['setup', 'Setup.vue:10:'],
    ['typed', 'Typed.vue:12:'],
  ])('a throw in #%s points to %s', async (id, place) => {
    const page = await openGallery(site)
    await page.evaluate(() => {
      window.Error = class extends Error {
        constructor(message) {
          super(message)
          window.stack ??= this.stack
        }
      }
    })
    await page.click(`#${id} .fail`)
    expect(await page.evaluate(() => window.stack.split('\n')[1])).toContain(
      `${site.url}Module/Gallery/Component/${place}`,
    )
  })
})

describe('what a component downloads', () => {
  const site = useSite('no-build', {
    'index.html': `<script type="module">
      import { Loader } from './loadway/loadway.js'
      window.loader = new Loader('./')
    </script>`,
    'vue.js': `use('vue')`,
    'Plain.vue': `<template><p>{{ a }} &amp;</p></template><script>module.exports = { props: ['a'] }</script>
      <style scoped>p:hover, p :deep(b) { top: v-bind(a) }</style>`,
    'Setup.vue': `<script setup>import { ref } from 'vue'; const a = ref(); defineProps(['b'])</script>
      <template><input v-model="a" /></template><style scoped>input { top: 0 }</style>`,
    'Typed.vue': `<script setup lang="ts">defineProps<{ a?: number }>()</script><template>{{ a }}</template>`,
    'Awaiting.vue': `<script setup>const a = await 1</script><template>{{ a }}</template>`,
    'Model.vue': `<script setup>const a = defineModel()</script><template>{{ a }}</template><style scoped>p { top: 0 }</style>`,
  })

  /** The gzipped kilobytes of Loadway's own files that a component adds to a page that has Vue. */
  async function costOf(page, path) {
    await page.evaluate(() => window.loader.load('vue.js'))
    site.requests.length = 0
    await page.evaluate((file) => window.loader.load(file).then(() => {}), path)
    const names = site.requests
      .filter((url) => url.startsWith('/loadway/'))
      .map((url) => url.slice('/loadway/'.length))
    return (
      names.reduce((sum, name) => sum + gzipSync(readFileSync(new URL(name, browserFolder))).length, 0) / 1000
    )
  }

  test.each([
    ['Plain.vue', 40.5],
    ['Setup.vue', 50],
    ['Model.vue', 50],
    ['Typed.vue', 96],
    ['Awaiting.vue', 170],
  ])('%s takes at most %d kB of compilers', async (path, budget) => {
    const cost = await costOf(await site.open(), path)
    expect(cost).toBeGreaterThan(20)
    expect(cost).toBeLessThan(budget)
  })
})
