import { describe, expect, it } from 'vitest'
import { expectPage, openApp } from '../support/kernel-fixture.js'
import { useSite, ways } from '../support/site.js'
import { indexPage } from '../support/small-app.js'

function appWith(environment) {
  return {
    'index.html': indexPage().replace(
      'id="app-root"',
      `$& data-route="list" data-route-params="{ page: 3 }"`,
    ),
    'environment.js': `module.exports = ${JSON.stringify({ registeredModules: [{ name: 'Site' }], ...environment })}`,
    'Module/Site/manifest.js': `module.exports = {
      routes: use('Loadway/Routing/RouteCollection').fromConfig({
        list: { path: '/list/{page}', defaults: { page: 1, _component: 'List.vue' }, requirements: { page: '[1-9]' } },
        item: { path: '/item/{id}', defaults: { _component: 'List.vue' } },
      }),
    }`,
    'Module/Site/Component/List.vue': `<template><div>
      <h1>Page {{ page }}</h1>
      <view-link v-for="empty in [NaN, '', 0]" class="empty" to="list" :params="{ page: empty }">First</view-link>
      <view-link id="good" to="item" :params="{ id: 0, n: 0 }">Good</view-link>
      <view-link id="bad" to="lost">Bad</view-link>
    </div></template>
    <script>module.exports = { props: ['page'] }</script>`,
  }
}

const hrefs = (page) =>
  page.$$eval('.empty, #good', (links) => links.map((link) => link.getAttribute('href')))
const classes = (page) => page.$$eval('#good, #bad', (links) => links.map((link) => link.className))
const paths = (page) =>
  page.evaluate(() =>
    [NaN, '', 0].map((value) => {
      try {
        return app.vue.config.globalProperties.$generatePath('list', { page: value })
      } catch (error) {
        return error.name
      }
    }),
  )

describe.each(ways)("ElentraJS's links, %s", (way) => {
  describe("with compat: 'elentrajs'", () => {
    const site = useSite(way, appWith({ compat: 'elentrajs' }))

    it('take the default for an empty value, and have their classes', async () => {
      const page = await openApp(site)
      expect(await paths(page)).toEqual(['/list/1', '/list/1', '/list/1'])
      expect(await hrefs(page)).toEqual(['#/list', '#/list', '#/list', '#/item/0?n=0'])
      expect(await classes(page)).toEqual(['view-link', 'view-link view-link-error'])
    })

    it("write the hash of data-route in the page's own entry, and leave a given one", async () => {
      const page = await openApp(site, '?tab=1')
      await expectPage(page, 'Page 3', '#/list/3')
      expect(await page.url()).toBe(`${site.url}?tab=1#/list/3`)
      const given = await openApp(site, '#/list/2')
      await expectPage(given, 'Page 2', '#/list/2')
      expect(await page.evaluate(() => history.length)).toBe(await given.evaluate(() => history.length))
    })
  })

  describe('without it', () => {
    const site = useSite(way, appWith({}))

    it('do none of that', async () => {
      const page = await openApp(site)
      await expectPage(page, 'Page 3', '')
      expect(await paths(page)).toEqual(Array(3).fill('InvalidParameterError'))
      expect(await classes(page)).toEqual(['', ''])
    })
  })
})
