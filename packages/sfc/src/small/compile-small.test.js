// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { componentLoader } from '../../../../tests/support/components.js'
import { companions, generateComponents } from '../../../../tests/support/generated/components.js'

const { LOADWAY_SEED = 1, LOADWAY_COMPONENTS = 150 } = process.env

test('generated components render and update alike from both compilers', async () => {
  const cases = generateComponents(Number(LOADWAY_SEED), Number(LOADWAY_COMPONENTS))
  const [small, large] = ['auto', 'large'].map(
    (way) => componentLoader(way, { ...companions, ...cases }).loader,
  )
  const traceOf = async (loader, name) => (await loader.load('kit.js')).trace(await loader.load(name))

  for (const [name, text] of Object.entries(cases)) {
    const expected = await traceOf(large, name)
    expect(
      expected.filter((line) => line.startsWith('error')),
      text,
    ).toEqual([])
    expect(await traceOf(small, name), text).toEqual(expected)
    // Only the small compiler puts the directive into the render function itself.
    expect(String((await small.load(name)).render), text).toContain('"use strict"')
  }
})
