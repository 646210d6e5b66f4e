const Route = use('Loadway/Routing/Route')
const RouteCollection = use('Loadway/Routing/RouteCollection')

const slug = /[a-z-]+/

module.exports = {
  name: 'Notes',
  version: '1.0',
  routes: new RouteCollection('', [
    new Route('notes.home', '/', 'Notes.Note.home', {}, { title: 'Field notes' }),
    new Route('notes.index', '/notes', 'Notes.Note.index', {}, { title: 'All notes' }),
    new Route(
      'notes.topic',
      '/notes/topics/{topic}',
      'Notes.Note.index',
      { topic: slug },
      { title: 'Notes by topic' },
    ),
    new Route(
      'notes.show',
      '/notes/{slug}',
      'Notes.Note.show',
      { slug },
      {
        // The converter runs before the action. When it finds nothing, the not-found page shows.
        converters: { note: 'Module/Notes/Model/findNote' },
        title: ({ note }) => note.title,
      },
    ),
  ]),
}
