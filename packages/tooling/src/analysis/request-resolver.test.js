import { expect, test } from 'vitest'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'
import { RequestResolver } from './request-resolver.ts'

const files = {
  'index.html': `<!-- <script type="importmap">{ "imports": { "old": "./old.js" } }</script> -->
    <script type=importmap>{ "imports": { "mapped": "./vendor/mapped.js", "kit/": "./vendor/kit/" } }</script>`,
  'Module/Blog/Model/Post.js': '',
  'Module/Blog/Component/Post.vue': '',
  'config.js': '',
  'node_modules/config/package.json': '{}',
  'node_modules/@scope/tool/package.json': '{}',
}

const missing = (reason) => ({ kind: 'missing', reason: expect.stringContaining(reason) })

test.each([
  ['./../Model/Post', { kind: 'file', filename: 'Module/Blog/Model/Post.js', query: '' }],
  [
    '/Module/Blog/Component/Post.vue?v=2',
    { kind: 'file', filename: 'Module/Blog/Component/Post.vue', query: '?v=2' },
  ],
  ['config', { kind: 'file', filename: 'config.js' }],
  ['vue', { kind: 'built-in', name: 'vue' }],
  ['mapped', { kind: 'package', address: './vendor/mapped.js', installed: false }],
  ['kit/button.js', { kind: 'package', address: './vendor/kit/button.js' }],
  ['@scope/tool/part', { kind: 'package', address: undefined, installed: true }],
  ['https://example.com/a.js', { kind: 'external' }],
  ['../model/Post', missing('"Module/Blog/Model/Post.js". The path differs in letter case')],
  ['../Component/Post', missing('Did you mean "Module/Blog/Component/Post.vue"?')],
  ['old', missing('If it is a package')],
  ['', missing('no path')],
])('resolves "%s"', async (request, expected) => {
  const resolver = new RequestResolver(await temporaryFolder(files))
  expect(resolver.resolve(request, 'Module/Blog/Controller/BlogController.js')).toMatchObject(expected)
})
