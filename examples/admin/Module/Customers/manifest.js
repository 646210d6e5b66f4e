import { RouteCollection } from 'loadway'

export default {
  name: 'Customers',
  routes: RouteCollection.fromConfig({
    customers: { path: '/customers', controller: 'Customers.List.show', metadata: { title: 'Customers' } },
    'customers.edit': {
      path: '/customers/{id<\\d+>}/edit',
      controller: 'Customers.List.edit',
      metadata: { within: 'customers', title: 'Edit customer' },
    },

    customer: {
      path: '/customers/{id<\\d+>}',
      controller: 'Customers.Customer.show',
      metadata: {
        converters: {
          customer: async ({ id }, { api, signal }) =>
            (await api.get(`/customers/${id}`, {}, { signal })).json(),
        },
        title: ({ customer }) => customer.name,
      },
    },
    'customer.orders': {
      path: '/customers/{id<\\d+>}/orders',
      controller: 'Customers.Customer.orders',
      metadata: { within: 'customer' },
    },
    'customer.files': {
      path: '/customers/{id<\\d+>}/files',
      controller: 'Customers.Customer.files',
      metadata: { within: 'customer' },
    },
  }),
}
