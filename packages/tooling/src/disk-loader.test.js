import { describe, expect, test } from 'vitest'
import { temporaryFolder } from '../../../tests/support/temporary-folder.js'
import { createDiskLoader } from './disk-loader.ts'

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
})
