import { expect, it } from 'vitest'
import { isNeverShipped, isPrivate, isVendored } from './file-kinds.ts'

function fateOf(path, isHandled) {
  return isNeverShipped(path) ? 'never' : isPrivate(path, isHandled) ? 'if named' : 'always'
}

it.each([
  ['api/index.php', 'never', 'never'],
  ['Module/Blog/.env', 'never', 'never'],
  ['certs/site.pem', 'never', 'never'],
  ['node_modules/left/package.json', 'never', 'never'],
  ['server/users.json', 'if named', 'if named'],
  ['docker-compose.yml', 'if named', 'if named'],
  ['config/database.yml', 'if named', 'if named'],
  ['README.md', 'if named', 'if named'],
  ['Dockerfile', 'if named', 'if named'],
  ['content/post.yaml', 'if named', 'always'],
  ['Module/Blog/row.hbs', 'if named', 'always'],
  ['Module/Blog/Asset/samples/hello.py', 'always', 'always'],
  ['Module/Blog/Asset/openapi.yaml', 'always', 'always'],
  ['Module/Blog/Asset/css/page.css.bak', 'if named', 'always'],
  ['Module/Blog/README.md', 'always', 'always'],
  ['downloads/userfile.pdf', 'always', 'always'],
  ['Module/Test/manifest.js', 'always', 'always'],
])('%s is shipped %s, and with a handler %s', (path, plain, handled) => {
  expect([fateOf(path, false), fateOf(path, true)]).toEqual([plain, handled])
})

it.each([
  ['vendor/chart.js', true],
  ['Vendor/chart.js', true],
  ['Module/Shop/vendor/chart.js', true],
  ['Module/Shop/Asset/Vendor/chart.js', true],
  ['Module/Vendor/Model/chart.min.js', true],
  ['Module/Vendor/Asset/languages/fr.js', false],
  ['Module/Vendors/Component/List.vue', false],
  ['Module/Shop/Model/Vendor/Card.js', false],
])("whether %s is someone else's library: %s", (path, expected) => {
  expect(isVendored(path)).toBe(expected)
})
