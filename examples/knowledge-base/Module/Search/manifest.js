const Route = use('Loadway/Routing/Route')
const RouteCollection = use('Loadway/Routing/RouteCollection')

module.exports = {
  name: 'Search',
  version: '1.0',
  routes: new RouteCollection('/search', [
    new Route('search', '/', 'Search.Search.index', {}, { title: 'Search' }),
  ]),
}
