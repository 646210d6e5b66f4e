/** Five routes for each resource, as `[name, pattern, URL that hits it]`. */
export function createRoutes(count) {
  return Array.from({ length: count / 5 }, (_, index) => `resource${index}`).flatMap((name, index) => [
    [`${name}.list`, `/${name}`, `/${name}`],
    [`${name}.new`, `/${name}/new`, `/${name}/new`],
    [`${name}.show`, `/${name}/{id}`, `/${name}/${index}`],
    [`${name}.edit`, `/${name}/{id}/edit`, `/${name}/${index}/edit`],
    [`${name}.note`, `/${name}/{id}/notes/{note}`, `/${name}/${index}/notes/n${index}`],
  ])
}

const withColons = (pattern) => pattern.replace(/\{(\w+)\}/g, ':$1')

/**
 * Each loads its library and gives `spell`, which writes a pattern in its syntax, `build`, which makes a
 * matching function from `[name, pattern]` pairs, and `read`, which gives the name and `id` of a match.
 */
export const contenders = {
  async loadway() {
    const { Route, RouteCollection, Router } = await import('../dist/routing.js')
    return {
      spell: (pattern) => pattern,
      build(routes) {
        const all = routes.map(([name, pattern]) => new Route(name, pattern, 'Blog.Post.show'))
        const router = new Router(new RouteCollection('', all))
        return (url) => router.match(url)
      },
      read: (match) => [match._route, match.id],
    }
  },
  async rou3() {
    const { addRoute, createRouter, findRoute } = await import('rou3')
    return {
      spell: withColons,
      build(routes) {
        const router = createRouter()
        for (const [name, pattern] of routes) addRoute(router, 'GET', pattern, name)
        return (url) => findRoute(router, 'GET', url)
      },
      read: (match) => [match.data, match.params?.id],
    }
  },
  async 'find-my-way'() {
    const { default: createRouter } = await import('find-my-way')
    return {
      spell: withColons,
      build(routes) {
        const router = createRouter()
        for (const [name, pattern] of routes) router.on('GET', pattern, () => {}, name)
        return (url) => router.find('GET', url)
      },
      read: (match) => [match.store, match.params.id],
    }
  },
  async 'vue-router'() {
    const { createRouterMatcher } = await import('vue-router')
    return {
      spell: withColons,
      build(routes) {
        const records = routes.map(([name, path]) => ({ name, path, component: {} }))
        const matcher = createRouterMatcher(records, {})
        return (path) => matcher.resolve({ path }, {})
      },
      read: (match) => [match.name, match.params.id],
    }
  },
}
