import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

/** What axe-core finds wrong with a page: a line for each rule, with the elements that break it. */
export async function axeViolations(page) {
  const code = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
  await page.evaluate(`(() => { ${code}\n})()`)
  const { violations } = await page.evaluate(() => window.axe.run())
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`)
}
