// @vitest-environment happy-dom
import { symlink } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { blogApp, manifestWith } from '../../../../tests/support/command.js'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'
import { createTestLoader, openApp } from './index.ts'

const files = blogApp({
  'index.html': `<link rel="stylesheet" href="./a.css"><script src="./a.js"></script>
    <div id="app-root" data-layout="Main"></div>`,
  'Module/Blog/manifest.js': manifestWith([
    "new Route('blog.save', '/save', 'Blog.Blog.save', {}, {}, { methods: ['POST'] })",
    "new Route('blog.show', '/{slug}', 'Blog.Blog.show')",
  ]),
  'Module/Blog/Model/Author.js': "module.exports = { name: 'real' }",
  'Module/Blog/Controller/BlogController.js': `const { redirect } = use('loadway')
    module.exports = class {
      showAction() { return use('../Component/Post.vue') }
      saveAction(params, { data }) { return redirect('blog.show', { slug: data.slug }) }
    }`,
  'Module/Blog/Component/Post.vue': `<template>
      <h1>{{ slug }} by {{ name }}</h1>
      <view-link to="blog.show" :params="{ slug: 'linked' }">next</view-link>
      <button id="old" @click="go">go</button>
      <form action="#/blog/save" method="post"><input name="slug" v-model="draft"><output>{{ draft }}</output></form>
    </template>
    <script>
    import { name } from '../Model/Author'
    export default {
      props: ['slug'],
      data: () => ({ name, draft: '' }),
      methods: { go() { window.location = '#' + this.$generatePath('blog.show', { slug: 'assigned' }) } },
    }
    </script>
    <style>h1 { color: red }</style>`,
})

async function open(options) {
  return openApp({ root: await temporaryFolder(files), url: '/blog/first', ...options })
}

test('shows a page in the layout of index.html, and visits others', async () => {
  const page = await open()
  expect(page.text('main h1')).toBe('first by real')
  await page.visit('blog.show', { slug: 'named' })
  expect(page.text('h1')).toBe('named by real')
  await page.visit('/blog/path?a=1')
  expect(page.app.route.getQuery('a')).toBe('1')
})

test('follows a link, and an assignment to window.location', async () => {
  const page = await open()
  await page.click('a')
  expect(page.text('h1')).toBe('linked by real')
  await page.click('#old')
  expect(page.text('h1')).toBe('assigned by real')
})

test('fills and submits a form, also under fake timers', async () => {
  const page = await open()
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  await page.fill('input', 'typed')
  expect(page.text('output')).toBe('typed')
  await page.submit()
  expect(page.text('h1')).toBe('typed by real')
})

test.each(['Module/Blog/Model/Author', '/Module/Blog/Model/Author.js'])(
  'replaces %s for one app',
  async (path) => {
    expect((await open({ replace: { [path]: { name: 'fake' } } })).text('h1')).toBe('first by fake')
    expect((await open()).text('h1')).toBe('first by real')
  },
)

test('refuses to replace what is not there', async () => {
  await expect(open({ replace: { 'Module/Blog/Model/Autor': {} } })).rejects.toThrow(
    'Did you mean "Module/Blog/Model/Author.js"?',
  )
})

test('leaves nothing of the app before, or of a closed one', async () => {
  await open()
  const page = await open({ layout: false })
  expect([page.findAll('h1').length, page.findAll('main').length]).toEqual([1, 0])
  page.close()
  expect(document.querySelectorAll('body *, style')).toHaveLength(0)
})

test('says what the page shows when a selector matches nothing', async () => {
  const page = await open()
  expect(() => page.text('h2')).toThrow('Nothing matches "h2". The page shows: first by real')
})

test('gives a loader with the handlers of environment.js and of setup', async () => {
  const folder = await temporaryFolder({
    'environment.js': "module.exports = { registeredModules: [], handlers: { '.up': 'Upper' } }",
    'Upper.js': 'module.exports = { handle: (name, text) => text.toUpperCase() }',
    'a.up': 'a',
    'b.len': 'bbb',
  })
  const setup = (loader) => loader.registerExtension('.len', { handle: (_, text) => text.length })
  const loader = await createTestLoader({ root: pathToFileURL(folder), setup })
  expect(await loader.bulkLoad(['a.up', 'b.len'])).toEqual(['A', 3])
})

test('compiles Sass when it is installed', async () => {
  const root = await temporaryFolder(
    blogApp({
      'Layout/_sizes.scss': '$gap: 3px;',
      'Layout/Main.vue': `<template><main><view-pane /></main></template>
        <style lang="scss">@use 'sizes'; main { margin-top: sizes.$gap * 2 }</style>`,
    }),
  )
  await symlink(resolve('node_modules'), join(root, 'node_modules'), 'junction')
  const page = await openApp({ root, url: '/blog/a' })
  expect(getComputedStyle(page.find('main')).marginTop).toBe('6px')
})

test('takes its root as a URL from the test file, which Vitest rewrites under happy-dom', async () => {
  const page = await openApp({ root: new URL('../../../../examples/knowledge-base', import.meta.url) })
  expect(page.findAll('[data-loadway-error]')).toEqual([])
  expect(page.text('h1')).not.toBe('')
})
