module.exports = {
  name: '__title__',
  version: '0.1.0',
  scriptExtension: '.ts',
  keepView: 'query',
  registeredModules: [
    { name: 'Welcome' },
  ],
  handlers: {
    '.note': 'Handler/NoteHandler',
  },
}
