const Route = use('Loadway/Routing/Route')
const RouteCollection = use('Loadway/Routing/RouteCollection')

module.exports = {
  name: 'Planets',
  version: '1.0',
  supportedLocales: ['en', 'fr'],
  routes: new RouteCollection('/{_locale}/planets', [
    new Route('planets.index', '/', 'Planets.Planet.index', { _locale: /en|fr/ }),
    new Route('planets.show', '/{id}', 'Planets.Planet.show', { _locale: /en|fr/, id: /[a-z]+/ }),
  ]),
}
