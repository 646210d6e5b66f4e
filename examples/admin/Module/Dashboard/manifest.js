import { RouteCollection } from 'loadway'

export default {
  name: 'Dashboard',
  routes: RouteCollection.fromConfig({
    dashboard: { path: '/', controller: 'Dashboard.Dashboard.show', metadata: { title: 'Dashboard' } },
  }),
}
