const { notFound } = use('loadway')
const ControllerAbstract = use('Loadway/Controller/ControllerAbstract')
const TermCollection = use('../Model/TermCollection')

module.exports = class TermController extends ControllerAbstract {
  terms = new TermCollection()

  indexAction() {
    return this.respond('TermList.vue', { terms: this.terms.all() })
  }

  showAction({ slug }) {
    const term = this.terms.find(slug)
    return term ? this.respond('Term.vue', { term }) : notFound()
  }
}
