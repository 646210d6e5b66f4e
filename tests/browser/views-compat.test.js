import { describe, expect, it } from 'vitest'
import { navigate, openApp } from '../support/kernel-fixture.js'
import { useSite, ways } from '../support/site.js'
import { indexPage } from '../support/small-app.js'
import { expectViews } from '../support/views-fixture.js'

const app = {
  'index.html': indexPage(),
  'environment.js': "module.exports = { registeredModules: [{ name: 'Site' }], compat: 'elentrajs' }",
  'Module/Site/manifest.js': `const { RouteCollection } = use('loadway')
module.exports = {
  routes: RouteCollection.fromConfig({
    item: { path: '/item/{id}', defaults: { _component: 'Item' } },
    fresh: { path: '/fresh/{id}', defaults: { _component: 'Item' }, metadata: { keepView: false } },
    parent: { path: '/parent', defaults: { _component: 'Parent' } },
  }),
}`,
  'Module/Site/Component/Item.vue': `<template><div><h1>Item {{ id }}</h1><input></div></template>
<script>module.exports = { props: ['id'] }</script>`,
  'Module/Site/Component/Parent.vue': `<template><div><h1>Parent {{ state }}</h1><child></child></div></template>
<script>
module.exports = {
  components: { Child: use('./Child.vue') },
  data: () => ({ state: 'created' }),
  mounted() { this.state = 'mounted' },
}
</script>`,
  'Module/Site/Component/Child.vue': `<template><h1>Child</h1></template>
<script>module.exports = { mounted() { throw new Error('The child failed') } }</script>`,
}

describe.each(ways)("views under compat: 'elentrajs', %s", (way) => {
  const site = useSite(way, app)

  it("have ElentraJS's wrapper, stay mounted, and outlive a child whose hook throws", async () => {
    const page = await openApp(site, '#/item/1')
    expect(await page.textContent('#app-root > .ejs > .view-pane h1')).toBe('Item 1')
    await page.fill('input', 'typed')
    await navigate(page, '/item/2')
    await expectViews(page, ['Item 2'])
    expect(await page.inputValue('input')).toBe('typed')
    await navigate(page, '/fresh/3')
    expect([await page.inputValue('input'), page.errors]).toEqual(['', []])

    await navigate(page, '/parent')
    await expectViews(page, ['Parent mounted', 'Child'])
    await expect.poll(() => page.errors).toEqual([expect.stringContaining('The child failed')])
  })
})
