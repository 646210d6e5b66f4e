import { expect, test } from 'vitest'
import { filesOf } from '../support/doc-samples.js'
import { useSite } from '../support/site.js'

const site = useSite('no-build', {
  ...filesOf('docs/reference/components.md'),
  'index.html': `<main></main><script type="module">
    import { Loader } from './loadway/loadway.js'
    import { createApp, h } from './loadway/vue.js'
    const loader = new Loader('./')
    loader.registerExtension('.brand', await loader.load('Handler/BrandHandler'))
    const components = await loader.bulkLoad(['Greeting.vue', 'Branded.vue', 'Price.vue'])
    createApp(() => components.map((component) => h(component))).mount('main')
  </script>`,
})

test('the samples of the component reference render as it says', async () => {
  const page = await site.open()
  await page.click('button')
  const style = (selector, name) =>
    page.$eval(selector, (element, key) => getComputedStyle(element)[key], name)
  expect(await page.locator('main > *').allTextContents()).toEqual([
    'Hello, world 2',
    'Field notes',
    '5.00 EUR',
  ])
  expect([await style('button', 'fontSize'), await style('b', 'color'), await style('h1', 'color')]).toEqual([
    '17px',
    'rgb(0, 128, 128)',
    'rgb(0, 128, 128)',
  ])
  expect([page.errors, page.warnings]).toEqual([
    [],
    [expect.stringMatching(/Price\.vue:2.*"money\(5, 'EUR'\)"/)],
  ])
})
