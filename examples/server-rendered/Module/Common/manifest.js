// A module with no routes shares its strings with every page.
module.exports = { name: 'Common', version: '1.0', supportedLocales: ['en', 'fr'] }
