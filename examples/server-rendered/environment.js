module.exports = {
  name: 'The planets',
  version: '1.0',
  keepView: 'query',
  apiPath: '/api',
  defaultLocale: 'en',
  languageExtension: '.json',
  registeredModules: [{ name: 'Common' }, { name: 'Planets' }, { name: 'Log' }],
}
