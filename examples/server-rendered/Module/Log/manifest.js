const Route = use('Loadway/Routing/Route')
const RouteCollection = use('Loadway/Routing/RouteCollection')

module.exports = {
  name: 'Log',
  version: '1.0',
  supportedLocales: ['en', 'fr'],
  routes: new RouteCollection('', [
    new Route('log', '/{_locale}/log', 'Log.Log.index', { _locale: /en|fr/ }),
  ]),
}
