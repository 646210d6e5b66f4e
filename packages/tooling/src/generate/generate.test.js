import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { blogApp, loadway, manifestWith, snapshotOf } from '../../../../tests/support/command.js'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'

async function open(changes) {
  const root = await temporaryFolder(blogApp(changes))
  return { root, run: (...args) => loadway(...args, '--root', root) }
}

test.each([
  ['module', 'blog-post', 'Module/BlogPost/Controller/BlogPostController.js'],
  ['module', 'XMLFeed', 'Module/XMLFeed/Test/XMLFeed.test.js'],
  ['controller', 'Blog/Admin', 'Module/Blog/Controller/AdminController.js'],
  ['controller', 'blog:AdminController', 'Module/Blog/Controller/AdminController.js'],
  ['controller', 'admin', 'Module/Blog/Component/AdminIndex.vue'],
  ['component', 'Blog.post_card', 'Module/Blog/Component/PostCard.vue'],
  ['component', 'Blog/forms/Field.vue', 'Module/Blog/Component/Forms/Field.vue'],
  ['handler', 'CsvHandler', 'Handler/CsvHandler.js'],
  ['handler', '.tar.gz', 'Handler/TarGzHandler.js'],
])('generates the %s %s', async (kind, name, file) => {
  const { root, run } = await open()
  expect((await run('generate', kind, name)).code).toBe(0)
  expect(snapshotOf(root)).toHaveProperty([file])
  expect(await run('check')).toEqual({ code: 0, output: expect.stringContaining('no problems') })
})

test('puts a new page before a route with placeholders that would take its URL', async () => {
  const { run } = await open({
    'environment.js': "module.exports = { registeredModules: [{ name: 'Blog' }] }",
    'Module/Blog/manifest.js': manifestWith(["new Route('blog.show', '/{slug<.*>?}', 'Blog.Blog.show')"]),
  })
  await run('generate', 'controller', 'Admin')
  await run('generate', 'module', 'Shop')
  expect((await run('match', '/admin')).output).toContain('matches blog.admin')
  expect((await run('match', '/shop/')).output).toContain('matches shop.index')
  expect((await run('match', '/other')).output).toContain('matches blog.show')
})

test('follows the namespace and the language of the app', async () => {
  const root = await temporaryFolder({
    'environment.js':
      "export default { moduleNamespace: './src/Bundles/', scriptExtension: '.ts', registeredModules: [] }",
  })
  expect((await loadway('generate', 'module', 'Shop', '--root', root)).code).toBe(0)
  expect(snapshotOf(root)).toHaveProperty(['src/Bundles/Shop/Controller/ShopController.ts'])
})

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('keeps a file in %s', async (_, encode) => {
  const text = "module.exports = { name: 'Été', registeredModules: [], handlers: {@} }\r\n"
  const { root, run } = await open({ 'environment.js': encode(text.replace('@', '')) })
  await run('generate', 'handler', 'Markdown', '--extension', 'MD')
  expect(readFileSync(join(root, 'environment.js'))).toEqual(
    encode(text.replace('@', " '.md': 'Handler/MarkdownHandler' ")),
  )
})

const twoModules = {
  'environment.js':
    "module.exports = { registeredModules: [{ name: 'Blog', pathPrefix: '/blog' }, { name: 'Shop' }], handlers: { md: 'H' } }",
  'Module/Shop/manifest.js': manifestWith(["new Route('cart', '/cart', 'Shop.Cart.show')"]),
}

test.each([
  [['module', 'blog'], {}, 'The module "Blog" already exists'],
  [['module', 'Shop'], { 'Module/Shop/Component/ShopIndex.vue': 'mine' }, 'ShopIndex.vue already exists'],
  [['module', 'Shop'], { 'Module/shop/notes.txt': 'mine' }, 'Module/shop already exists'],
  [['module', 'Shop'], { 'Module/Shop': 'a file' }, 'Module/Shop already exists'],
  [['module', 'Cart'], twoModules, 'The route "cart" already has the path /cart'],
  [['module', '../Out'], {}, 'not a usable name'],
  [['module', "It's"], {}, 'not a usable name'],
  [['module', '2fa'], {}, 'not a usable name'],
  [['component', 'Blog/../../Out'], {}, 'not a usable name'],
  [['component', 'Post'], {}, 'Post.vue already exists'],
  [['controller', 'Blgo/Post'], {}, 'Did you mean "Blog"?'],
  [['controller', 'Admin'], twoModules, 'Blog/Admin, Shop/Admin'],
  [['handler', 'md'], twoModules, 'already gives .md to H'],
  [['handler', 'json'], {}, 'has a built-in handler'],
  [['handler', 'A', '--extension', "a'b"], {}, 'not a file extension'],
  [['modul', 'A'], {}, 'Did you mean "module"?'],
  [
    ['module', 'Shop'],
    { 'environment.js': "module.exports = { registeredModules: ['Blog'].map((name) => ({ name })) }" },
    "add this to registeredModules: { name: 'Shop', pathPrefix: '/shop' }",
  ],
  [
    ['module', 'Shop'],
    { 'environment.js': 'module.exports = { registeredModules: [] }\nmodule.exports.registeredModules = []' },
    'other code in it would undo the addition',
  ],
  [
    ['controller', 'Admin'],
    {
      'Module/Blog/manifest.js': "module.exports = { routes: use('./a.routes.json') }",
      'Module/Blog/a.routes.json': '{}',
    },
    "add this route: new Route('blog.admin', '/admin', 'Blog.Admin.index')",
  ],
])('refuses %j and changes nothing (%#)', async (args, changes, cause) => {
  const { root, run } = await open(changes)
  const before = snapshotOf(root)
  expect(await run('generate', ...args)).toEqual({ code: 1, output: expect.stringContaining(cause) })
  expect(snapshotOf(root)).toEqual(before)
})

test('with --manual, only adds files', async () => {
  const { root, run } = await open()
  const before = snapshotOf(root)
  expect((await run('generate', '--manual', 'module', 'Shop')).output).toContain('In environment.js, add')
  expect(snapshotOf(root)).toMatchObject({ ...before, 'Module/Shop/manifest.js': expect.any(String) })
})
