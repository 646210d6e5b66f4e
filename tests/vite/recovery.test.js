import { describe, expect, it } from 'vitest'
import { buildFolder } from '../support/built.js'
import { useSite } from '../support/site.js'
import { smallApp } from '../support/small-app.js'

const about = (text) => `<template><h1>${text}</h1></template>`
const files = smallApp({
  Home: '<template><h1>Home</h1><view-link to="About">About</view-link></template>',
  About: about('About'),
})

describe('a built app in a tab that stays open', () => {
  const site = useSite('build', files)
  const pageLoads = () => site.requests.filter((url) => url === '/').length
  const answer = (pattern, status) => (request, response) =>
    pattern.test(request.url) &&
    response.writeHead(status, { 'content-type': 'text/html' }).end('<!doctype html>')

  async function open() {
    const page = await site.open('#/Home')
    await page.waitForFunction(() => window.app)
    return page
  }

  it('rides out a brief failure', async () => {
    const page = await open()
    let failures = 2
    site.intercept = (request, response) => failures-- > 0 && answer(/About/, 503)(request, response)
    await page.evaluate(() => window.app.navigate('About'))
    expect(await page.textContent('h1')).toBe('About')
    expect(pageLoads()).toBe(1)
  })

  it('shows an outage, and then the page without a reload', async () => {
    const page = await open()
    site.intercept = answer(/./, 503)
    await page.click('a')
    await expect.poll(() => page.textContent('[data-loadway-error]')).toContain('NETWORK_ERROR')
    site.intercept = undefined
    await page.evaluate(() => window.app.reload())
    expect(await page.textContent('h1')).toBe('About')
    expect(pageLoads()).toBe(1)
  })

  it.each([404, 200])('reloads only once for a chunk that stays away, answered with %i', async (status) => {
    const page = await open()
    site.intercept = answer(/About/, status)
    await page.click('a')
    await expect.poll(pageLoads).toBe(2)
    await page.waitForSelector('[data-loadway-error]')
    await page.waitForFunction(() => window.app)
    await page.evaluate(() => window.app.reload())
    expect(pageLoads()).toBe(2)
  })

  it('after a deploy, reloads into the page that was asked for; a hover alone does not', async () => {
    const page = await open()
    await site.write({ 'Module/Site/Component/About.vue': about(`New ${Date.now()}`) })
    await buildFolder(site.folder)

    await page.hover('a')
    await expect.poll(() => site.requests.filter((url) => url.includes('About')).length).toBe(2)
    await page.evaluate(() => window.app.reload())
    expect(pageLoads()).toBe(1)

    await page.click('a')
    await page.waitForSelector('h1:text("New")')
    expect(pageLoads()).toBe(2)
  })
})
