import { redirect, view } from 'loadway'
import { errorsOf } from 'Shared/errorsOf.js'
import CustomerList from '../Component/CustomerList.vue'
import EditDialog from '../Component/EditDialog.vue'

export default class ListController {
  async showAction(params, { api, query, signal }) {
    const response = await api.get('/customers', query, { signal })
    return view(CustomerList, { found: response.json() })
  }

  async editAction({ id }, { api, data, method, signal }) {
    if (method === 'GET') {
      const response = await api.get(`/customers/${id}`, {}, { signal })
      return view(EditDialog, { customer: response.json() })
    }
    try {
      const { name } = (await api.put(`/customers/${id}`, data)).json()
      // The query goes along, so the list keeps its search, its order and its page.
      return redirect('customers').withFlash('success', `Saved ${name}.`)
    } catch (error) {
      return view(EditDialog, { customer: data, errors: errorsOf(error) })
    }
  }
}
