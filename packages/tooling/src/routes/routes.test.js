import { describe, expect, test } from 'vitest'
import { blogApp, loadway, manifestWith } from '../../../../tests/support/command.js'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'

const files = blogApp({
  'environment.js': `module.exports = {
    debug: window.location.hostname === 'localhost' && !localStorage.getItem('quiet'),
    apiPath: document.querySelector('meta[name=api]')?.content,
    registeredModules: [{ name: 'Blog', pathPrefix: '/blog' }],
  }`,
  'Module/Blog/manifest.js': manifestWith([
    "new Route('blog.page', '/{page}', { _controller: 'Blog.Blog.list', page: 1 }, { page: /\\d+/ })",
    "new Route('blog.save', '/{slug}', 'Blog.Blog.save', {}, {}, { methods: ['POST'] })",
    "new Route('blog.show', '/{slug}', 'Blog.Blog.show')",
    "new Route('blog.new', '/new', { _component: use('./Component/Post.vue') })",
    "new Route('admin', '/{slug}', { _redirectTo: 'blog.page' }, {}, {}, { host: 'admin.test', priority: 1 })",
  ]),
})

const run = async (...args) => loadway(...args, '--root', await temporaryFolder(files))

describe('routes', () => {
  test('lists them in matching order', async () => {
    expect((await run('routes')).output.split('\n')).toEqual([
      'Name       Method  Host        Path          Target',
      'admin      ANY     admin.test  /blog/{slug}  redirect to blog.page',
      'blog.page  ANY     ANY         /blog/{page}  Blog.Blog.list',
      'blog.save  POST    ANY         /blog/{slug}  Blog.Blog.save',
      'blog.show  ANY     ANY         /blog/{slug}  Blog.Blog.show',
      'blog.new   ANY     ANY         /blog/new     Module/Blog/Component/Post.vue',
    ])
    expect(globalThis).not.toHaveProperty('window')
  })

  test('describes one', async () => {
    expect((await run('routes', 'blog.page')).output).toMatch(
      /Defaults +page = 1\nRequirements +page = \/\\d\+\/$/,
    )
  })

  test('filters by part of a name', async () => {
    const { output } = await run('routes', 'blog.s', '--json')
    expect(JSON.parse(output).map(({ name }) => name)).toEqual(['blog.save', 'blog.show'])
  })

  test('suggests a name', async () => {
    expect(await run('routes', 'blog.shwo')).toEqual({
      code: 1,
      output: expect.stringContaining('Did you mean "blog.show"?'),
    })
  })
})

describe('match', () => {
  test('gives the winner, and why the others lost', async () => {
    expect((await run('match', '/blog/new')).output.split('\n')).toEqual([
      'GET /blog/new matches blog.show',
      '  Path        /blog/{slug}',
      '  Target      Blog.Blog.show',
      "  Parameters  slug = 'new'",
      '',
      'Earlier near misses:',
      '  admin      /blog/{slug}  the host localhost does not fit admin.test',
      '  blog.page  /blog/{page}  "page" must match /\\d+/, but is "new"',
      '  blog.save  /blog/{slug}  it takes POST, not GET',
      '',
      'Later routes:',
      '  blog.new  /blog/new  it fits too, but comes later',
    ])
  })

  test.each([
    [['blog/a'], 'matches blog.show'],
    [['#/blog/a?b=1#c'], 'matches blog.show'],
    [['http://localhost:5173/app/index.html?code=1#/blog/caf%C3%A9'], "slug = 'café'"],
    [['/blog/100%'], "slug = '100%'"],
    [['/blog/a/'], 'first to /blog/a'],
    [['/blog/a', '--method', 'post'], 'matches blog.save'],
    [['/blog/a', '--host', 'admin.test'], 'matches admin'],
    [['https://ADMIN.test:8443/blog/a'], 'matches admin'],
  ])('reads %j', async (args, expected) => {
    expect(await run('match', ...args)).toEqual({ code: 0, output: expect.stringContaining(expected) })
  })

  test('fails when nothing matches', async () => {
    expect(await run('match', '/shop')).toEqual({
      code: 1,
      output: 'GET /shop matches no route (ResourceNotFoundError).',
    })
  })
})
