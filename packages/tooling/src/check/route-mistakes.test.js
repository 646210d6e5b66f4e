import { expect, test } from 'vitest'
import { blogApp, loadway, manifestWith } from '../../../../tests/support/command.js'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'

const VIEW = 'Module/Blog/Component/Post.vue'
const CONTROLLER = 'Module/Blog/Controller/BlogController.js'
const MANIFEST = 'Module/Blog/manifest.js'

const route = (name, path, metadata = {}) =>
  `new Route('${name}', '${path}', 'Blog.Blog.show', {}, ${JSON.stringify(metadata)})`
const routes = (...list) => ({
  [MANIFEST]: manifestWith([...list, route('list', '/all/{page?1}'), route('show', '/post/{id}')]),
})
const markup = (text) => ({ ...routes(), [VIEW]: `<template>\n${text}\n</template>` })
const answer = (
  code,
  component = '<template><p>{{ rows }}</p></template><script setup>defineProps(["rows", "rowCount"])</script>',
) => ({
  ...routes(),
  [VIEW]: component,
  [CONTROLLER]: `import { redirect, view } from 'loadway'; import Post from '../Component/Post.vue'
export default class { showAction(rest) { return ${code} } }`,
})

async function check(changes) {
  const { output } = await loadway('check', await temporaryFolder(blogApp(changes)))
  return output.split('\n').filter((line) => /: (error|warning): /.test(line))
}

test.each([
  [
    markup('<view-link to="show" :params="{ idd: 1 }" />'),
    `${VIEW}:2:12: error: The route "show" needs "id". It is given "idd". Did you mean "id"?`,
  ],
  [markup(`<a @click="$redirectTo('show', { q })" />`), 'error: The route "show" needs "id". Pass its'],
  [answer("redirect('show', {}, { replace: true })"), 'error: The route "show" needs "id"'],
  [
    markup('<view-link to="list" :params="{ pgae: 2 }" />'),
    'warning: The route "list" has no parameter "pgae", so it goes into the query. Did you mean "page"?',
  ],
  [
    answer('view(Post, { rowz: 1 })'),
    `${CONTROLLER}:2:61: warning: ${VIEW} has no prop "rowz". Did you mean "rows"?`,
  ],
  [answer("view(use('../Component/Post.vue'), { heading })"), 'has no prop "heading". Declare it there'],
  [
    routes(route('tab', '/post/{id}/tab', { within: 'shwo' })),
    `${MANIFEST}:5:15: error: Route "tab": it is within "shwo", but no route has that name. Did you mean "show"?`,
  ],
  [routes(route('tab', '/tab', { within: 'tab' })), '"within" goes in a circle: tab -> tab'],
  [routes(route('tab', '/tab', { within: 'show' })), 'it is within "show", which needs "id"'],
])('finds mistake %#', async (changes, finding) => {
  expect(await check(changes)).toEqual([expect.stringContaining(finding)])
})

test.each([
  markup(`<view-link to="show" :params="{ 'id': 1, q, _fragment: 'top' }" />`),
  markup('<view-link to="show" :params="{ ...post }" /><view-link to="show" :params="{ [key]: 1 }" />'),
  markup('<view-link to="show" :params="post" /><view-link to="show" :params="{}" v-bind="more" />'),
  markup('<view-link to="list" :params="{ name: 1, tag: 2 }" />'),
  answer("view(Post, { rows, 'row-count': 1, class: 'wide', onSave })"),
  answer('view(Post, { ...rest, other: 1 })'),
  answer('view(Post, { other: 1 })', '<template><data-table /></template>'),
  answer('view(Post, { other: 1 })', '<template><p><i v-bind="$attrs" /></p></template>'),
  routes(route('tab', '/post/{id}/tab', { within: 'show' })),
])('accepts app %#', async (changes) => {
  expect(await check(changes)).toEqual([])
})

test('routes and match show what a route is within', async () => {
  const root = await temporaryFolder(
    blogApp(
      routes(
        route('note', '/post/{id}/tab/note', { within: 'tab' }),
        route('tab', '/post/{id}/tab', { within: 'show' }),
      ),
    ),
  )
  const run = async (...args) => (await loadway(...args, '--root', root)).output
  expect((await run('routes')).split('\n')).toEqual([
    'Name  Path                      Target          Within',
    'note  /blog/post/{id}/tab/note  Blog.Blog.show  show > tab',
    'tab   /blog/post/{id}/tab       Blog.Blog.show  show',
    'list  /blog/all/{page?1}        Blog.Blog.show',
    'show  /blog/post/{id}           Blog.Blog.show',
  ])
  expect(JSON.parse(await run('routes', 'note', '--json'))[0].within).toEqual(['show', 'tab'])
  expect(await run('match', '/blog/post/1/tab/note')).toMatch(/Within +show > tab/)
})
