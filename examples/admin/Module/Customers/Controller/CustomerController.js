import { redirect, view } from 'loadway'
import { errorsOf } from 'Shared/errorsOf.js'
import Customer from '../Component/Customer.vue'
import Files from '../Component/Files.vue'
import Orders from '../Component/Orders.vue'

export default class CustomerController {
  showAction({ customer }) {
    return view(Customer, { customer })
  }

  async ordersAction({ id }, { api, signal }) {
    const response = await api.get(`/customers/${id}/orders`, {}, { signal })
    return view(Orders, { orders: response.json() })
  }

  async filesAction({ id }, { api, formData, method, signal }) {
    const path = `/customers/${id}/files`
    let errors
    if (method === 'POST') {
      try {
        const { name } = (await api.post(path, formData)).json()
        return redirect('customer.files', { id }).withFlash('success', `Uploaded ${name}.`)
      } catch (error) {
        errors = errorsOf(error)
      }
    }
    return view(Files, { files: (await api.get(path, {}, { signal })).json(), errors })
  }
}
