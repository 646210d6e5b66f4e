const Collection = use('Shared/Model/Collection')
const { topics, notes } = use('../Data/notes.json')

/** The published notes. Their list is JSON; each text is a Markdown file, loaded when it is wanted. */
module.exports = class NoteCollection extends Collection {
  constructor(loader) {
    super()
    this.loader = loader
  }

  topics() {
    return topics
  }

  all() {
    return notes.map((note) => ({ ...note, topic: topics.find(({ id }) => id === note.topic) }))
  }

  about(topic) {
    return this.all().filter((note) => note.topic.id === topic)
  }

  after(note) {
    return this.all()[notes.findIndex(({ id }) => id === note.id) + 1]
  }

  documentOf(note) {
    return this.loader.load(`Module/Notes/Data/${note.id}.md`)
  }

  async textOf(note) {
    return `${note.summary} ${(await this.documentOf(note)).text}`
  }

  linkTo({ id, topic }) {
    return { to: 'notes.show', params: { slug: id }, label: topic.title, color: topic.color }
  }
}
