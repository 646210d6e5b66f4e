import { view } from 'loadway'
import Dashboard from '../Component/Dashboard.vue'

export default class DashboardController {
  async showAction(params, { api, query, signal }) {
    const response = await api.get('/summary', { months: query.months }, { signal })
    return view(Dashboard, { summary: response.json() })
  }
}
