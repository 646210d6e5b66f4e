const NoteCollection = use('./NoteCollection')

module.exports = ({ slug }) => new NoteCollection().find(slug)
