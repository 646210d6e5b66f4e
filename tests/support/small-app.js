/** The design's index.html, with `window.app` for tests. `setUp` runs before `boot()`, with `bootstrap` at hand. */
export function indexPage({ head = '', options = '', setUp = '' } = {}) {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>${head}</head><body>
<div id="app-root"></div>
<script type="module">
  import { Bootstrap } from './loadway/loadway.js'
  const bootstrap = new Bootstrap('./'${options && `, ${options}`})
  ${setUp}
  window.app = await bootstrap.boot('#app-root')
</script></body></html>`
}

/** An app of one module, `Site`, in which `#/Name` shows `Module/Site/Component/Name.vue`, for each name of `pages`. */
export function smallApp(pages, environment = {}) {
  const files = {
    'index.html': indexPage(),
    'environment.js': `module.exports = ${JSON.stringify({ registeredModules: [{ name: 'Site' }], ...environment })}`,
    'Module/Site/manifest.js': `const Route = use('Loadway/Routing/Route')
const RouteCollection = use('Loadway/Routing/RouteCollection')
const names = ${JSON.stringify(Object.keys(pages))}
const routes = names.map((name) => new Route(name, '/' + name, 'Site.' + name + '.show'))
module.exports = { name: 'Site', routes: new RouteCollection('', routes) }`,
  }
  for (const [name, component] of Object.entries(pages)) {
    files[`Module/Site/Component/${name}.vue`] = component
    files[`Module/Site/Controller/${name}Controller.js`] =
      `module.exports = class ${name}Controller { showAction() { return use('../Component/${name}.vue') } }`
  }
  return files
}
