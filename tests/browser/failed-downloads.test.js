import { describe, expect, test } from 'vitest'
import { answer, errorText, openApp, pageLoads, times } from '../support/faults.js'
import { useSite } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'

const served = {
  '/served/greeting.js': `export { default } from './text.js'`,
  '/served/text.js': `export default 'Greeted'`,
}
const shows = (text, attributes = '', code = '') => `<template><h1>{{ text }}</h1></template>
<script${attributes}>${code}\nexport default { data: () => ({ text: ${text} }) }</script>`

/** An app whose page has an import map. */
function appWith(imports, pages) {
  return {
    ...smallApp({
      Home: '<template><h1>Home</h1></template>',
      Shared: shows(`use('../Model/text')`),
      ...pages,
    }),
    'index.html': indexPage({ head: `<script type="importmap">${JSON.stringify({ imports })}</script>` }),
    'Module/Site/Model/text.js': `module.exports = 'Shared'`,
  }
}

const withServedPackage = appWith(
  { greeting: '/served/greeting.js' },
  {
    Typed: shows('Text[0]', ' lang="ts"', 'enum Text { Typed }'),
    Greeted: shows('greeting', '', `import greeting from 'greeting'`),
  },
)
const Kit = shows('kit()', '', `import kit from 'kit'`)
const withBundledPackage = {
  ...appWith({ kit: './vendor/kit.js' }, { Kit, KitToo: Kit }),
  'vendor/kit.js': `export default () => window.kitName ?? 'Kit'`,
}

function backend({ url }, response) {
  const code = served[url.replace(/\?.*/, '')]
  return code && response.writeHead(200, { 'content-type': 'text/javascript' }).end(code)
}

const PACKAGE_CASES = [
  ['a package', 'Greeted', /greeting\.js/],
  ['a module that a package imports', 'Greeted', /served\/text\.js/],
]
const SITES = [
  [
    'with no build',
    'no-build',
    withServedPackage,
    [
      ['a file', 'Shared', /Model\/text/],
      ['the compiler of components', 'Home', /loadway\/compilers/],
      ['the compiler of TypeScript', 'Typed', /strip-types/],
      ['Vue', 'Home', /loadway\/vue\.js/],
      ...PACKAGE_CASES,
    ],
  ],
  ['beside a build', 'build', withServedPackage, PACKAGE_CASES],
  [
    'of a build',
    'build',
    withBundledPackage,
    [
      ['a chunk', 'Shared', /assets\/Shared/],
      ['a preloaded chunk that two pages share', 'Kit', /assets\/kit/],
    ],
  ],
]

describe.each(SITES)('a download that fails, %s', (_, way, files, cases) => {
  const site = useSite(way, files, { backend })

  test.each(cases)('one 503 for %s is ridden out', async (_, name, pattern) => {
    site.intercept = times(1, answer(pattern, 503))
    const page = await site.open(`#/${name}`)
    await page.waitForSelector(`h1:text("${name}")`)
    expect(site.requests.filter((url) => pattern.test(url)).length).toBeGreaterThan(1)
    expect(pageLoads(site)).toBeLessThanOrEqual(2)
  })

  test.each(cases.filter(([what]) => what !== 'Vue'))(
    '"Try again" recovers from an outage of %s',
    async (_, name, pattern) => {
      site.intercept = answer(pattern, 503)
      const page = await site.open(`#/${name}`)
      expect(await errorText(page)).toMatch(/NETWORK_ERROR|503/)
      site.intercept = undefined
      await page.click('button')
      await page.waitForSelector(`h1:text("${name}")`)
    },
  )

  test.each(cases)('a reload recovers from an outage of %s', async (_, name, pattern) => {
    site.intercept = answer(pattern, 503)
    const page = await site.open(`#/${name}`)
    expect(await errorText(page)).toMatch(/NETWORK_ERROR|503/)
    site.intercept = undefined
    await page.reload()
    await page.waitForSelector(`h1:text("${name}")`)
  })

  test('a connection that breaks is tried again, and keeps the page', async () => {
    const page = await openApp(site, '#/Home')
    site.intercept = ({ socket }) => socket.destroy()
    await page.evaluate(() => window.app.navigate('Shared'))
    expect(await errorText(page)).toMatch(/NETWORK_ERROR.*Check the connection/)
    site.intercept = undefined
    await page.click('button')
    await page.waitForSelector('h1:text("Shared")')
    expect(pageLoads(site)).toBe(1)
  })
})

describe('a build that fails to start', () => {
  const site = useSite('build', withBundledPackage)

  test('a reload recovers from an outage of the chunk that its page preloads', async () => {
    site.intercept = answer(/assets\/framework/, 503)
    const page = await site.open('#/Home')
    expect(await page.evaluate(() => window.app)).toBeUndefined()
    site.intercept = undefined
    await page.reload()
    expect(await page.textContent('h1')).toBe('Home')
  })
})
