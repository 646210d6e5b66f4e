import { describe, expect, test } from 'vitest'
import { answer, errorText, openApp, otherOrigin, times } from '../support/faults.js'
import { useSite, ways } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'

const policy = (content) =>
  indexPage({ head: `<meta http-equiv="content-security-policy" content="${content}">` })
const Home = '<template><h1>Home</h1></template>'

/** The value of a file, or the message of its failure. */
function load(page, path) {
  return page.evaluate((path) => window.app.loader.load(path).catch(({ message }) => message), path)
}

describe('a server that is not plain', () => {
  const site = useSite('no-build', {
    ...smallApp({ Home }),
    'one.js': 'module.exports = 1',
    'lib/2.0/index.js': `import part from './part.js'
      export default [part, use('./data.json'), (await import('./lazy.js')).default, import.meta.url.split('/').at(-2)]`,
    'lib/2.0/part.js': `export default 'part'`,
    'lib/2.0/data.json': '"data"',
    'lib/2.0/lazy.js': `export default 'lazy'`,
  })

  test.each([429, 503])('a %i is asked again once its Retry-After is over', async (status) => {
    const page = await openApp(site, '#/Home')
    const askedAt = []
    const refuse = times(1, answer(/one/, status, { 'retry-after': '1' }))
    site.intercept = (request, response) => {
      if (request.url === '/one.js') askedAt.push(performance.now())
      return refuse(request, response)
    }
    expect(await load(page, 'one.js')).toBe(1)
    expect(askedAt[1] - askedAt[0]).toBeGreaterThan(900)
  })

  test('a Retry-After past the timeout fails at once', async () => {
    const page = await openApp(site, '#/Home')
    site.intercept = answer(/one/, 429, { 'retry-after': '3600' })
    expect(await load(page, 'one.js')).toMatch(/HTTP_ERROR.*429.*wait 3600 s/)
    expect(site.requests.filter((url) => url === '/one.js')).toHaveLength(1)
  })

  test('a redirected module imports from where it landed', async () => {
    const page = await openApp(site, '#/Home')
    site.intercept = answer(/^\/latest\.js/, 302, { location: '/lib/2.0/index.js' })
    expect(await load(page, 'latest.js')).toEqual(['part', 'data', 'lazy', '2.0'])
  })

  test('a 204 is no empty module', async () => {
    const page = await openApp(site, '#/Home')
    site.intercept = answer(/one/, 204)
    expect(await load(page, 'one.js')).toMatch(/HTTP_ERROR.*204/)
  })

  test('CORS is named as the cause, and only where it is', async () => {
    const page = await openApp(site, '#/Home')
    const files = { 'a.json': '1' }
    const [closed, open] = [
      await otherOrigin(files),
      await otherOrigin(files, { 'access-control-allow-origin': '*' }),
    ]
    expect(await load(page, `${closed}a.json`)).toMatch(/NETWORK_ERROR.*Access-Control-Allow-Origin/)
    expect(await load(page, `${open}a.json`)).toBe(1)
    site.intercept = ({ socket }) => socket.destroy()
    expect(await load(page, 'one.js')).not.toContain('CORS')
  })
})

describe('a 204 for a chunk of a build', () => {
  const site = useSite('build', smallApp({ Home, Other: Home }))

  test('is named', async () => {
    const page = await openApp(site, '#/Home')
    site.intercept = answer(/Other/, 204, { 'content-type': 'text/javascript' })
    await page.evaluate(() => window.app.navigate('Other'))
    expect(await errorText(page)).toContain('204')
  })
})

describe.each(ways.filter((way) => way !== 'dev'))('a page with restrictions, %s', (way) => {
  const pages = {
    Plain: `<template><h1 title="a &amp; b">{{ text }}&nbsp;<b v-if="text">&lt;</b></h1></template>
      <script setup>const text = 'Plain'</script><style scoped>h1 { color: red }</style>`,
    Typed: `<template><h1>{{ Text[0] }}</h1></template><script setup lang="ts">enum Text { Typed }</script>`,
    Lazy: `<template><h1>{{ text }}</h1></template>
      <script>import { text } from '../Model/lazy.js'; export default { data: () => ({ text }) }</script>`,
  }
  const site = useSite(way, {
    ...smallApp(pages),
    'Module/Site/Model/lazy.js': `const tool = { import() {} }\nexport const { text } = await import('./text.js')`,
    'Module/Site/Model/text.js': `export const text = 'Lazy'`,
    'trusted.html': policy(`require-trusted-types-for 'script'; trusted-types vue loadway`),
    'untrusted.html': policy(`require-trusted-types-for 'script'; trusted-types vue`),
    'no-wasm.html': indexPage({ head: '<script>delete window.WebAssembly</script>' }),
  })

  test.each(Object.keys(pages))('runs under Trusted Types: %s', async (name) => {
    const page = await site.open(`trusted.html#/${name}`)
    expect(await page.textContent('h1')).toContain(name)
  })

  test('needs no larger compiler under Trusted Types', async () => {
    await (await site.open('trusted.html#/Plain')).waitForSelector('h1')
    expect(site.requests.filter((url) => url.includes('compile-large'))).toEqual([])
  })

  test('names the policy that Trusted Types must allow, which a build does not need', async () => {
    const page = await site.open('untrusted.html#/Plain')
    const expected = way === 'build' ? /^Plain/ : /EVAL_BLOCKED.*Trusted Types.*"loadway"/
    await expect.poll(() => page.innerText('#app-root')).toMatch(expected)
  })

  test('runs without WebAssembly', async () => {
    const page = await site.open('no-wasm.html#/Lazy')
    expect([await page.textContent('h1'), page.errors, page.warnings]).toEqual(['Lazy', [], []])
  })
})
