const Collection = use('Shared/Model/Collection')
const MarkdownDocument = use('Shared/Markdown/MarkdownDocument')

const KEY = 'field-notes.notebook'

/** The reader's own notes, newest first. They are kept in this browser; to share them, call an API here. */
module.exports = class EntryCollection extends Collection {
  all() {
    return JSON.parse(localStorage.getItem(KEY)) ?? []
  }

  /** Messages by field name. There are none for an entry that can be saved. */
  validate({ title, body }) {
    const errors = {}
    if (!title.trim()) errors.title = 'Give the note a title.'
    if (!body.trim()) errors.body = 'Write at least a few words.'
    return errors
  }

  save({ id = String(Date.now()), title, body }) {
    const entry = { id, title: title.trim(), body, savedAt: new Date().toISOString() }
    this.#write([entry, ...this.#without(id)])
    return entry
  }

  delete(id) {
    this.#write(this.#without(id))
  }

  documentOf(entry) {
    return new MarkdownDocument(entry.body)
  }

  textOf(entry) {
    return this.documentOf(entry).text
  }

  linkTo({ id }) {
    return { to: 'notebook.show', params: { id }, label: 'Your notebook' }
  }

  #without(id) {
    return this.all().filter((entry) => entry.id !== id)
  }

  #write(entries) {
    localStorage.setItem(KEY, JSON.stringify(entries))
  }
}
