module.exports = {
  name: 'The planets',
  version: '1.0',
  apiPath: '/api',
  defaultLocale: 'en',
  languageExtension: '.json',
  registeredModules: [{ name: 'Common' }, { name: 'Planets' }, { name: 'Log' }],
}
