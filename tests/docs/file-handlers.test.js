import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../../scripts/static-server.js'
import { filesOf } from '../support/doc-samples.js'
import { useSite } from '../support/site.js'

const site = useSite('no-build', {
  ...filesOf('docs/guide/file-handlers.md'),
  'Module/Shop/manifest.js': `module.exports = { name: 'Shop' }`,
  'short.csv': 'a,b\n1,2\n3',
})

test('the samples of the guide to file handlers work', async () => {
  site.intercept = ({ url, headers }, response) =>
    url.endsWith('.csv') && !headers.authorization && response.writeHead(401).end()
  const page = await site.open()
  await page.waitForFunction(() => window.app)
  const values = await page.evaluate(async () => {
    const { loader } = window.app
    const [Catalogue, gallery] = await loader.bulkLoad([
      'Module/Shop/Model/Catalogue',
      'Module/Shop/Asset/teas.gallery',
    ])
    return [new Catalogue().labels(), gallery, await loader.load('short.csv').catch(({ line }) => line)]
  })
  expect(values).toEqual([
    ['Tea: 4.50 EUR', 'Honey: 7.00 EUR'],
    [{ src: `${site.url}Module/Shop/Asset/green.jpg`, caption: 'Green tea' }],
    3,
  ])
})

test('the token of the sample goes to no other origin', async () => {
  const seen = []
  const other = await listen(({ method, headers }, response) => {
    seen.push([method, headers.authorization])
    const cors = { 'access-control-allow-origin': '*', 'access-control-allow-headers': 'authorization' }
    response.writeHead(200, cors).end('"elsewhere"')
  })
  onTestFinished(other.close)
  const page = await site.open()
  await page.waitForFunction(() => window.app)
  expect(await page.evaluate((url) => window.app.loader.load(url), `${other.url}a.json`)).toBe('elsewhere')
  expect(seen).toEqual([['GET', undefined]])
})
