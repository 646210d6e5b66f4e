import { readFileSync } from 'node:fs'
import { beforeEach, describe, expect, test } from 'vitest'
import { answer, errorText, gate, openApp, otherOrigin, pageLoads } from '../support/faults.js'
import { useSite } from '../support/site.js'
import { smallApp } from '../support/small-app.js'

const Home = `<template>
  <h1>Home {{ price }}</h1>
  <view-link id="shop" to="Shop">Shop</view-link> <view-link id="typed" to="Typed">Typed</view-link>
  <form action="#/Save" method="post"><button>Save</button></form>
</template>
<script>export default { data: () => ({ price: use('../Model/price') }) }</script>`

// What the view computes is noted where a reload cannot wipe it out.
const shop = (divisor) => `<template><h1>{{ text }}</h1></template>
<script>
const text = (use('../Model/price') / ${divisor}).toFixed(2) + ' EUR'
sessionStorage.computed = (sessionStorage.computed ?? '') + text
export default { data: () => ({ text }) }
</script>`

const Typed = `<template><h1>{{ text }}</h1></template>
<script lang="ts">enum Text { Typed }; export default { data: () => ({ text: Text[0] }) }</script>`

/** The first release has its price in euros, and the second in cents. */
function release(version, environment) {
  const divisor = version === 1 ? 1 : 100
  const pages = { Home, Shop: shop(divisor), Typed, Save: '<template><h1>Saved</h1></template>' }
  return {
    ...smallApp(pages, { version: String(version), ...environment }),
    'Module/Site/Model/price.js': `module.exports = ${5 * divisor}`,
    'Module/Site/Controller/SaveController.js': `module.exports = class {
      async showAction() { await fetch('/api/save'); return use('../Component/Save.vue') }
    }`,
  }
}

const computed = (page) => page.evaluate(() => sessionStorage.computed)
const count = (site, end) => site.requests.filter((url) => url.endsWith(end)).length

/** Opens the home page, and waits for the check that follows a first visit. */
async function openHome(site) {
  const page = await openApp(site, '#/Home')
  await page.waitForFunction(
    () => performance.getEntriesByName(new URL('environment.js', location.href).href).length >= 2,
  )
  return page
}

describe.each(['revalidate', 'version'])("a deploy under an open tab, with cache: '%s'", (cache) => {
  const site = useSite('no-build', release(1, { cache }))
  const deploy = (version) => site.write(release(version, { cache }))
  beforeEach(() => deploy(1))

  test('loads the page afresh, once, at the address that was asked for', async () => {
    const page = await openHome(site)
    await deploy(2)
    await page.click('#shop')
    await page.waitForSelector('h1:text("EUR")')
    expect([await computed(page), await page.url(), pageLoads(site)]).toEqual([
      '5.00 EUR',
      `${site.url}#/Shop`,
      2,
    ])
    await page.goBack()
    await page.waitForSelector('h1:text("Home 500")')
  })

  test('is noticed when it comes while a file is on its way', async () => {
    const page = await openHome(site)
    const view = gate(/Shop\.vue/)
    site.intercept = view.intercept
    await page.click('#shop')
    await view.reached
    await deploy(2)
    view.open()
    await page.waitForSelector('h1:text("EUR")')
    expect(await computed(page)).toBe('5.00 EUR')
  })

  test('leaves no file of the next release in the cache', async () => {
    const page = await openHome(site)
    await deploy(2)
    await page.evaluate(() => window.app.loader.prefetch('Module/Site/Component/Shop.vue'))
    await page.waitForFunction(
      () => performance.getEntriesByName(new URL('environment.js', location.href).href).length >= 4,
    )
    expect(pageLoads(site)).toBe(1)

    await deploy(1)
    await page.reload()
    await page.click('#shop')
    await page.waitForSelector('h1:text("EUR")')
    expect(await computed(page)).toBe('5.00 EUR')
  })

  test('in the midst of a first visit ends on the new release', async () => {
    const view = gate(/Shop\.vue/)
    site.intercept = view.intercept
    const page = await site.open()
    await page.evaluate(() => void (location.hash = '#/Shop'))
    await view.reached
    await deploy(2)
    view.open()
    await page.waitForFunction(() => window.app?.environment.version === '2')
    expect(await page.textContent('h1')).toBe('5.00 EUR')
  })
})

describe('the check of the release', () => {
  const site = useSite('no-build', release(1))
  beforeEach(() => site.write(release(1)))

  test('travels with the files of a navigation, and one that needs no file makes no request', async () => {
    const page = await openHome(site)
    const all = gate(/./)
    site.requests.length = 0
    site.intercept = all.intercept
    await page.evaluate(() => void window.app.navigate('Shop'))
    await expect
      .poll(() => site.requests.toSorted())
      .toEqual(['/Module/Site/Controller/ShopController.js', '/environment.js'])
    all.open()
    await page.waitForSelector('h1:text("5.00 EUR")')

    await page.evaluate(() => {
      window.fetch = () => Promise.reject((window.hasFetched = true))
      return window.app.navigate('Home')
    })
    expect([await page.textContent('h1'), await page.evaluate(() => window.hasFetched)]).toEqual([
      'Home 5',
      undefined,
    ])
  })

  test('does not hold up a first visit', async () => {
    site.intercept = ({ url }) => url === '/environment.js' && count(site, url) > 1
    const page = await site.open('#/Home')
    expect(await page.textContent('h1')).toBe('Home 5')
  })

  test('takes a file that the next release lacks for a deploy', async () => {
    const page = await openHome(site)
    await site.write(release(2))
    site.intercept = (request, response) => pageLoads(site) === 1 && answer(/Shop/, 404)(request, response)
    await page.click('#shop')
    await page.waitForSelector('h1:text("5.00 EUR")')
    expect(pageLoads(site)).toBe(2)
  })

  test.each([
    ['changes', (files) => files],
    ['goes', (files) => ({ ...files, 'environment.js': release(2)['environment.js'] })],
  ])('covers a file that environment.js needs, which %s', async (change, finish) => {
    const split = (version) => ({
      ...release(version),
      'environment.js': `module.exports = use('./settings')`,
      'settings.js': release(version)['environment.js'],
    })
    await site.write(split(1))
    const page = await openHome(site)
    await site.write(finish(split(2)))
    if (change === 'goes') site.intercept = answer(/settings/, 404)
    await page.click('#shop')
    await page.waitForSelector('h1:text("EUR")')
    expect(await computed(page)).toBe('5.00 EUR')
  })

  test('passes over an environment.js that differs with every request, and says so', async () => {
    site.intercept = ({ url }, response) =>
      url === '/environment.js' && response.end(`${release(1)['environment.js']} // ${site.requests.length}`)
    const page = await openHome(site)
    await page.click('#shop')
    await page.waitForSelector('h1:text("5.00 EUR")')
    expect(pageLoads(site)).toBe(1)
    await expect.poll(() => page.warnings.join()).toContain('environment.js differs with every request')
  })

  test('never reloads under a form that is being sent', async () => {
    const page = await openHome(site)
    const saving = gate(/api\/save/)
    site.intercept = saving.intercept
    await page.click('button')
    await saving.reached
    await site.write(release(2))
    const failure = await page.evaluate(() =>
      window.app.loader.load('Module/Site/Component/Shop.vue').catch(({ code }) => code),
    )
    expect(failure).toBe('OUTDATED')
    saving.open()
    await page.waitForSelector('h1:text("Saved")')
    expect([pageLoads(site), count(site, '/api/save')]).toEqual([1, 1])

    await page.evaluate(() => void window.app.navigate('Shop'))
    await page.waitForSelector('h1:text("EUR")')
    expect(await computed(page)).toBe('5.00 EUR')
  })
})

describe('an upgrade of loadway/ under an open tab', () => {
  const site = useSite('no-build', release(1))
  const read = (name) => readFileSync(new URL(`../../dist/browser/${name}`, import.meta.url), 'utf8')

  /** A server that lets browsers keep the folder, and whose chunk for TypeScript has a new name once it is upgraded. */
  function serveFolder(isUpgraded) {
    return ({ url }, response) => {
      const [, name] = /^\/loadway\/([^?]+)/.exec(url) ?? []
      if (!name) return false
      if (isUpgraded && name.startsWith('strip-types')) return response.writeHead(404).end()
      const text = read(name.replace(/^next-/, ''))
      response.writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'max-age=3600' })
      return response.end(isUpgraded ? text.replaceAll('./strip-types', './next-strip-types') : text)
    }
  }

  test('loads the page afresh when a chunk is gone, past the HTTP cache', async () => {
    site.intercept = serveFolder(false)
    const page = await openHome(site)
    site.intercept = serveFolder(true)
    await page.click('#typed')
    await page.waitForSelector('h1:text("Typed")')
    expect(pageLoads(site)).toBe(2)
  })

  test('reloads only once for a chunk that stays away, and then names it', async () => {
    const page = await openHome(site)
    site.intercept = answer(/strip-types/, 404)
    await page.click('#typed')
    expect(await errorText(page)).toMatch(/The server does not have .*strip-types/)
    expect(pageLoads(site)).toBe(2)
  })
})

describe.each(['no-build', 'build'])('a session that ends, %s', (way) => {
  const signIn = '<!doctype html><h1>Sign in</h1>'
  const site = useSite(way, release(1), {
    backend: ({ url }, response) =>
      url === '/sign-in.html' && response.writeHead(200, { 'content-type': 'text/html' }).end(signIn),
  })

  test.each([
    ['this origin', async () => site.url],
    ['another origin', () => otherOrigin({ 'sign-in.html': signIn })],
  ])('leads to the sign-in page on %s', async (_, origin) => {
    const page = await openApp(site, '#/Home')
    const location = `${await origin()}sign-in.html`
    site.intercept = answer(/^(?!\/sign-in)/, 302, { location })
    await page.evaluate(() => void window.app.navigate('Shop'))
    await page.waitForSelector('h1:text("Sign in")')
    expect(await page.url()).toBe(`${location}#/Shop`)
  })

  test('reloads only once where the page itself needs no session', async () => {
    const page = await openApp(site, '#/Home')
    site.intercept = answer(/Shop/, 302, { location: '/sign-in.html' })
    await page.click('#shop')
    expect(await errorText(page)).toContain('you may need to sign in')
    expect(pageLoads(site)).toBe(2)
  })
})
