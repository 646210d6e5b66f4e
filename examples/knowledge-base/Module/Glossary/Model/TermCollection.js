const Collection = use('Shared/Model/Collection')
const terms = use('../Data/terms.json')

/** The terms of the glossary. */
module.exports = class TermCollection extends Collection {
  all() {
    return terms.toSorted((a, b) => a.title.localeCompare(b.title))
  }

  textOf(term) {
    return `${term.definition} ${term.detail}`
  }

  linkTo(term) {
    return { to: 'glossary.show', params: { slug: term.id }, label: 'Glossary' }
  }
}
