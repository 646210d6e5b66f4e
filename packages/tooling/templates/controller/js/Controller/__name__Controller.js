const { view } = use('loadway')
const __name__Index = use('../Component/__name__Index.vue')

module.exports = class __name__Controller {
  indexAction() {
    return view(__name__Index, { title: '__title__' })
  }
}
