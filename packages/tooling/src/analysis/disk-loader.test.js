import { describe, expect, test } from 'vitest'
import { temporaryFolder } from '../../../../tests/support/temporary-folder.js'
import { createDiskLoader } from './disk-loader.ts'

const page = (imports) => `<script type="importmap">${JSON.stringify({ imports })}</script>`

describe('the disk loader', () => {
  test('loads classes, JSON and oddly named files', async () => {
    const root = await temporaryFolder({
      'A/Main.js': "module.exports = [use('./é 100% #1'), use('/data.json?v=2')]",
      'A/é 100% #1.js': 'export default 1',
      'data.json': '\uFEFF{ "a": 2 }',
    })
    expect(await createDiskLoader(root).load('A/Main')).toEqual([1, { a: 2 }])
  })

  test('names the right spelling of a missing file', async () => {
    const loader = createDiskLoader(await temporaryFolder({ 'Model/Post.js': '' }))
    await expect(loader.load('model/post')).rejects.toThrow(/NOT_FOUND.*"Model\/Post.js".*letter case/)
    await expect(loader.load('Model/Pots')).rejects.toThrow('Did you mean "Model/Post.js"?')
  })

  test('reads the overlay before the disk', async () => {
    const root = await temporaryFolder({ 'a.json': '1' })
    const loader = createDiskLoader(root, { overlay: { 'a.json': '2', 'b.json': '3' } })
    expect(await loader.bulkLoad(['a.json', 'b.json'])).toEqual([2, 3])
  })

  test('links a file of the import map with the one Vue and the rest of the map', async () => {
    const root = await temporaryFolder({
      'index.html': page({ kit: './vendor/kit.js', 'parts/': '/vendor/parts/' }),
      'vendor/kit.js':
        "export { ref } from 'vue'; export { size } from 'parts/size.js'; export default 'kit'",
      'vendor/parts/size.js': 'export const size = 3',
      'main.js': "import kit, { ref, size } from 'kit'; export default [kit, size, ref === use('vue').ref]",
    })
    expect(await createDiskLoader(root).load('main')).toEqual(['kit', 3, true])
  })

  test("takes a package from the app's node_modules, under its import condition", async () => {
    const root = await temporaryFolder({
      'index.html': page({ tool: 'https://cdn.example/tool.js', absent: 'https://cdn.example/absent.js' }),
      'node_modules/tool/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
      'node_modules/tool/main.js': 'export const answer = 42',
    })
    const loader = createDiskLoader(root)
    expect((await loader.load('tool')).answer).toBe(42)
    await expect(loader.load('absent')).rejects.toThrow('install the package with npm')
  })
})
