import { join } from 'node:path'
import { expect, test } from 'vitest'
import { manifest, root } from '../scripts/build/shared.js'
import { publicApi } from './support/public-api.js'

test('the public exports are those of the snapshot', async () => {
  const entries = Object.entries(manifest.exports).filter(([, { types }]) => types)
  const sections = entries.map(
    ([path, { types }]) => `# loadway${path.slice(1)}\n${publicApi(types).join('\n')}\n`,
  )
  await expect(sections.join('\n')).toMatchFileSnapshot('./public-api.txt')
})

test.each(Object.entries(manifest.exports).filter(([, { types }]) => types))(
  '%s exports no value that its types lack',
  async (_, files) => {
    const values = Object.keys(await import(join(root, files.default)))
    const declared = publicApi(files.types).map((line) => line.split(/[ .]/)[0])
    expect(declared).toEqual(expect.arrayContaining(values))
  },
)
