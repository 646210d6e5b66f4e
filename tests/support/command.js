import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { vi } from 'vitest'
import { run } from '../../packages/tooling/src/cli/run.ts'

/** Runs `loadway` in this process, and gives its exit code and what it printed. */
export async function loadway(...args) {
  const lines = []
  const spies = ['log', 'info', 'error'].map((method) =>
    vi.spyOn(console, method).mockImplementation((text) => lines.push(text)),
  )
  try {
    return { code: await run(args), output: lines.join('\n') }
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}

/** Every file under a folder, as `{ path: text }`. Each byte is one character, so that nothing is lost. */
export function snapshotOf(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  const paths = entries.map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(
    paths.map((path) => [path.slice(folder.length + 1), readFileSync(path, 'latin1')]),
  )
}

/** A manifest with these routes, given as code. */
export function manifestWith(routes, rest = '') {
  return `const Route = use('Loadway/Routing/Route')
const RouteCollection = use('Loadway/Routing/RouteCollection')
module.exports = {
  routes: new RouteCollection('', [
    ${routes.join(',\n    ')}
  ]),${rest}
}
`
}

/** A small app with one module. */
export function blogApp(changes = {}) {
  return {
    'index.html': '<div id="app-root" data-layout="Main"></div>',
    'environment.js':
      "module.exports = {\n  registeredModules: [{ name: 'Blog', pathPrefix: '/blog' }],\n}\n",
    'Layout/Main.vue': '<template><main><view-pane /></main></template>',
    'Module/Blog/manifest.js': manifestWith(["new Route('blog.show', '/{slug}', 'Blog.Blog.show')"]),
    'Module/Blog/Controller/BlogController.js':
      "const Post = use('../Component/Post.vue')\nmodule.exports = class { showAction() { return Post } }",
    'Module/Blog/Component/Post.vue':
      "<template><h1>{{ slug }}</h1></template><script>module.exports = { props: ['slug'] }</script>",
    ...changes,
  }
}
