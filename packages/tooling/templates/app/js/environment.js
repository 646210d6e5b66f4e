module.exports = {
  name: '__title__',
  version: '0.1.0',
  keepView: 'query',
  pathAliases: { '@': '.' },
  registeredModules: [
    { name: 'Welcome' },
  ],
  handlers: {
    '.note': 'Handler/NoteHandler',
  },
}
