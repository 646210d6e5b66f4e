const Route = use('Loadway/Routing/Route')
const RouteCollection = use('Loadway/Routing/RouteCollection')

module.exports = {
  name: 'Glossary',
  version: '1.0',
  routes: new RouteCollection('/glossary', [
    new Route('glossary.index', '/', 'Glossary.Term.index', {}, { title: 'Glossary' }),
    new Route('glossary.show', '/{slug}', 'Glossary.Term.show', { slug: /[a-z-]+/ }, { title: 'Glossary' }),
  ]),
}
