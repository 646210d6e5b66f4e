module.exports = {
  name: 'Field notes',
  version: '1.0',
  keepView: 'query',
  registeredModules: [
    { name: 'Notes' },
    { name: 'Glossary', pathPrefix: '/glossary' },
    { name: 'Notebook', pathPrefix: '/notebook' },
    { name: 'Search', pathPrefix: '/search' },
  ],
  handlers: { '.md': 'Handler/MarkdownHandler' },
  errorViews: { notFound: 'Layout/NotFound.vue' },
}
