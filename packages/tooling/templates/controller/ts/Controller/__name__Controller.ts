import { view } from 'loadway'
import __name__Index from '../Component/__name__Index.vue'

export default class __name__Controller {
  indexAction() {
    return view(__name__Index, { title: '__title__' })
  }
}
