import { Loader } from '@loadway/loader/loader'
import { Route, RouteCollection } from '@loadway/routing'
import { describe, expect, it } from 'vitest'
import { createRouter, loadEnvironment, loadModules } from '../index.ts'

/** Reads an app from `{ path: text }` as far as its router. */
async function start(settings, files = {}) {
  const texts = { 'environment.js': `module.exports = ${settings}`, ...files }
  const requests = []
  const fetch = async (url) => {
    const path = new URL(url).pathname.slice(1)
    requests.push(path)
    return new Response(texts[path], { status: path in texts ? 200 : 404 })
  }
  const loader = new Loader('http://app.test/', { fetch })
  loader.define('Routing', { Route, RouteCollection })
  const environment = await loadEnvironment(loader)
  const modules = await loadModules(loader, environment)
  return { environment, modules, requests, router: await createRouter(modules, environment) }
}

const BLOG = "{ registeredModules: [{ name: 'Blog' }] }"
const script = (value) => `const { Route, RouteCollection } = use('Routing'); module.exports = ${value}`
const manifest = (prefix = "''") =>
  script(`{ routes: new RouteCollection(${prefix}, [new Route('post', '/post', 'Blog.Post.show')]) }`)

describe('environment.js', () => {
  it('gets its defaults, and keeps keys of its own', async () => {
    const { environment } = await start(
      "{ registeredModules: [], moduleNamespace: './App/Modules/', plugins: null, mine: 1 }",
    )
    expect(environment).toMatchObject({
      layoutNamespace: 'Layout',
      moduleNamespace: 'App/Modules',
      pluginNamespace: 'Plugin',
      plugins: [],
      mine: 1,
    })
  })

  it.each([
    ['undefined', 'environment.js exports nothing. Write: module.exports = {'],
    ['() => ({})', 'environment.js exports a function.'],
    ['{ registeredModule: [] }', 'has no "registeredModules". Rename "registeredModule".'],
    [
      '{ registeredModules: { Blog: {} } }',
      '"registeredModules" must be an array, but is an object with the keys Blog.',
    ],
    [
      "{ registeredModules: ['Blog'] }",
      '"registeredModules[0]" must be an object with the keys name, pathPrefix, manifest, but is the text "Blog".',
    ],
    [
      "{ registeredModules: [{ name: 'A' }, { nmae: 'B' }] }",
      '"registeredModules[1].name" must be a string, but is missing.',
    ],
    ["{ registeredModules: [], plugins: 'Auth' }", '"plugins" must be an array'],
    ["{ registeredModules: [], scriptExtension: 'ts' }", '"scriptExtension" must be one of .js, .mjs, .ts'],
    ["{ registeredModules: [], timeout: '5s' }", '"timeout" must be a number'],
  ])('is refused as %s', async (settings, message) => {
    await expect(start(settings)).rejects.toMatchObject({
      code: 'INVALID_ENVIRONMENT',
      message: expect.stringContaining(message),
    })
  })
})

describe('a manifest', () => {
  it.each([
    ["'/blog'", "''", '/blog/post'],
    ["'/blog'", "'/blog'", '/blog/post'],
    ["'blog/'", "'/blog'", '/blog/post'],
    ["'/blog'", "'/blogs'", '/blog/blogs/post'],
    ["'/blog'", "'/blog/old'", '/blog/blog/old/post'],
    ["'/'", "'/blog'", '/blog/post'],
    ["{ en: '/blog' }", "{ en: '/blog' }", '/blog/post'],
  ])('with the pathPrefix %s and the prefix %s gives %s', async (pathPrefix, prefix, path) => {
    const settings = `{ registeredModules: [{ name: 'Blog', pathPrefix: ${pathPrefix} }] }`
    const { router, modules, environment } = await start(settings, {
      'Module/Blog/manifest.js': manifest(prefix),
    })
    expect(router.generate('post')).toBe(path)
    expect((await createRouter(modules, environment)).generate('post')).toBe(path)
  })

  it.each([
    ['manifest.js', '', ['manifest.js']],
    ['manifest.ts', '', ['manifest.js', 'manifest.ts']],
    ['manifest.ts', ", manifest: 'manifest.ts'", ['manifest.ts']],
  ])('of a TypeScript app is found as %s%s', async (file, more, asked) => {
    const settings = `{ scriptExtension: '.ts', registeredModules: [{ name: 'Blog'${more} }] }`
    const { router, requests } = await start(settings, { [`Module/Blog/${file}`]: manifest() })
    expect(router.generate('post')).toBe('/post')
    expect(requests.slice(1)).toEqual(asked.map((name) => `Module/Blog/${name}`))
  })

  it('needs no routes, and no name', async () => {
    const { modules } = await start(BLOG, { 'Module/Blog/manifest.js': script("{ version: '1' }") })
    expect([modules[0].name(), modules[0].routes().getRoutes()]).toEqual(['Blog', []])
  })

  it.each([
    ['{}', 'Module/Blog/manifest.js exports an empty object.'],
    ['new RouteCollection()', 'Module/Blog/manifest.js exports an object with the keys'],
    [
      '{ routes: {} }',
      '"routes" must be a RouteCollection, but is an empty object. Write new RouteCollection(',
    ],
    ["{ name: 'Blog', route: new RouteCollection() }", '"routes" must be a RouteCollection, but is missing.'],
    ["{ controllers: 'Post' }", '"controllers" must be an array'],
    ['{ supportedLocales: [1] }', '"supportedLocales[0]" must be a string, but is 1.'],
  ])('is refused as %s', async (value, message) => {
    await expect(start(BLOG, { 'Module/Blog/manifest.js': script(value) })).rejects.toThrow(message)
  })
})

describe('static routes', () => {
  const withRoutes = (routes, entry = "'Post'") =>
    start("{ registeredModules: [{ name: 'Blog', pathPrefix: '/blog' }] }", {
      'Module/Blog/manifest.js': script(`{ controllers: [${entry}] }`),
      'Module/Blog/Controller/PostController.js': script(`class { static routes = ${routes} }`),
    })

  it.each([
    "'Post'",
    "'PostController'",
    "'./Controller/PostController.js'",
    "use('./Controller/PostController')",
  ])('come from %s', async (entry) => {
    const { router } = await withRoutes("{ post: { path: '/{id}', action: 'show' } }", entry)
    expect(router.match('/blog/1')).toEqual({
      _route: 'post',
      _controller: 'Blog.PostController.show',
      id: '1',
    })
  })

  it('may be a list of routes', async () => {
    const { router } = await withRoutes("[new Route('post', '/{id}', 'Blog.Post.show')]")
    expect(router.generate('post', { id: 1 })).toBe('/blog/1')
  })

  it.each([
    ['undefined', 'A manifest names Module/Blog/Controller/PostController, which has no static routes.'],
    ["{ post: '/{id}' }", 'route "post" names no action'],
    [
      "{ post: { path: '/', action: 'show', method: 'GET' } }",
      'unknown key "method". Did you mean "methods"?',
    ],
  ])('are refused as %s', async (routes, message) => {
    await expect(withRoutes(routes)).rejects.toThrow(message)
  })
})
