const { view } = use('loadway')
const TermCollection = use('Module/Glossary/Model/TermCollection')
const EntryCollection = use('Module/Notebook/Model/EntryCollection')
const NoteCollection = use('Module/Notes/Model/NoteCollection')
const Results = use('../Component/Results.vue')

// A controller needs no base class.
module.exports = class SearchController {
  constructor(module, loader) {
    this.collections = [new NoteCollection(loader), new TermCollection(), new EntryCollection()]
  }

  async indexAction(params, { query }) {
    const words = (typeof query.q === 'string' && query.q.match(/\S+/g)) || []
    const found =
      words.length > 0 ? await Promise.all(this.collections.map((each) => each.search(words))) : []
    return view(Results, { words, results: found.flat().sort((a, b) => b.score - a.score) })
  }
}
