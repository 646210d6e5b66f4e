const Route = use('Loadway/Routing/Route')
const RouteCollection = use('Loadway/Routing/RouteCollection')

const route = (action, method, pattern, title) =>
  new Route(
    `notebook.${action}`,
    pattern,
    `Notebook.Entry.${action}`,
    { id: /\d+/ },
    { title },
    { methods: [method] },
  )

module.exports = {
  name: 'Notebook',
  version: '1.0',
  routes: new RouteCollection('/notebook', [
    route('index', 'GET', '/', 'Your notebook'),
    route('new', 'GET', '/new', 'New note'),
    route('create', 'POST', '/new', 'New note'),
    route('show', 'GET', '/{id}', 'Your notebook'),
    route('edit', 'GET', '/{id}/edit', 'Edit note'),
    route('update', 'PUT', '/{id}/edit', 'Edit note'),
    route('delete', 'DELETE', '/{id}'),
  ]),
}
