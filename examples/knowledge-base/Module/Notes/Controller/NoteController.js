const { notFound } = use('loadway')
const ControllerAbstract = use('Loadway/Controller/ControllerAbstract')
const NoteCollection = use('../Model/NoteCollection')

// respond() loads a view when its action runs, so a page never pays for the others.
module.exports = class NoteController extends ControllerAbstract {
  notes = new NoteCollection(this.getLoader())

  homeAction() {
    return this.respond('Home.vue', { notes: this.notes.all() })
  }

  indexAction({ topic }) {
    const notes = topic ? this.notes.about(topic) : this.notes.all()
    if (notes.length === 0) return notFound()
    return this.respond('NoteList.vue', {
      notes,
      topics: this.notes.topics(),
      active: topic && notes[0].topic,
    })
  }

  async showAction({ note }) {
    const document = await this.notes.documentOf(note)
    return this.respond('Note.vue', { note, document, next: this.notes.after(note) })
  }
}
