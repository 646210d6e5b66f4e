const { notFound, redirect } = use('loadway')
const ControllerAbstract = use('Loadway/Controller/ControllerAbstract')
const EntryCollection = use('../Model/EntryCollection')

module.exports = class EntryController extends ControllerAbstract {
  entries = new EntryCollection()

  indexAction() {
    const entries = this.entries.all().map((entry) => ({ ...entry, text: this.entries.textOf(entry) }))
    return this.respond('EntryList.vue', { entries })
  }

  showAction({ id }) {
    const entry = this.entries.find(id)
    return entry ? this.respond('Entry.vue', { entry, document: this.entries.documentOf(entry) }) : notFound()
  }

  newAction() {
    return this.respond('EntryForm.vue', { entry: { title: '', body: '' } })
  }

  editAction({ id }) {
    const entry = this.entries.find(id)
    return entry ? this.respond('EntryForm.vue', { entry }) : notFound()
  }

  createAction(params, { data }) {
    return this.#save({ title: data.title, body: data.body })
  }

  updateAction({ id }, { data }) {
    return this.#save({ id, title: data.title, body: data.body })
  }

  deleteAction({ id }) {
    this.entries.delete(id)
    return redirect('notebook.index')
  }

  #save(entry) {
    const errors = this.entries.validate(entry)
    if (Object.keys(errors).length > 0) return this.respond('EntryForm.vue', { entry, errors })
    try {
      return redirect('notebook.show', { id: this.entries.save(entry).id })
    } catch {
      // The form comes back with its text, which an error page would lose.
      const body = "The note was not saved: this browser's storage is full or switched off."
      return this.respond('EntryForm.vue', { entry, errors: { body } })
    }
  }
}
