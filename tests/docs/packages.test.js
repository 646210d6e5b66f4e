import { expect, test } from 'vitest'
import { loadway, manifestWith } from '../support/command.js'
import { filesOf } from '../support/doc-samples.js'
import { provide } from '../support/installed.js'
import { useSite } from '../support/site.js'

const site = useSite('no-build', {
  ...filesOf('docs/guide/packages.md'),
  'vendor/confetti.js': '',
  'Module/Shop/manifest.js': manifestWith(["new Route('basket', '/', 'Shop.Basket.show')"]),
  'Module/Shop/Controller/BasketController.js':
    "module.exports = class { showAction() { return use('../Component/Basket.vue') } }",
})

test('the samples pass check and run, once the packages are added', { timeout: 300_000 }, async () => {
  await provide(site.folder, ['pinia', 'date-fns', 'sass'])
  expect((await loadway('add', '--root', site.folder)).code).toBe(0)
  expect((await loadway('check', site.folder)).output).toContain('no problems')

  const page = await site.open()
  await page.click('button', { timeout: 120_000 })
  expect(await page.textContent('button')).toBe('1 for 1. März')
  expect(await page.locator('button').evaluate((button) => getComputedStyle(button).paddingTop)).toBe('12px')
})
