module.exports = {
  name: 'Roastery',
  apiPath: '/api',
  keepView: 'query',
  npmPackages: ['chart.js', 'element-plus', 'pinia'],
  plugins: ['Session'],
  registeredModules: [{ name: 'Session' }, { name: 'Dashboard' }, { name: 'Customers' }],
  errorViews: { notFound: 'Layout/NotFound.vue' },
}
