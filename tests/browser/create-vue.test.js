import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listen, serveFiles } from '../../scripts/static-server.js'
import { filesOf } from '../support/doc-samples.js'
import { useSite, ways } from '../support/site.js'
import { writeFiles } from '../support/write-files.js'

const installed = (path) => fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url))
const router = installed('vue-router/dist/vue-router.esm-browser.prod.js')

const manual = filesOf('docs/reference/vite.md')
const importMap = { imports: { vue: './loadway/vue.js', 'vue-router': './vendor/vue-router.js' } }

/** All that is put beside a project's src/ folder. */
const host = {
  ...manual,
  'index.html': manual['index.html'].replace(
    '</head>',
    `<script type="importmap">${JSON.stringify(importMap)}</script>$&`,
  ),
  'vendor/vue-router.js': readFileSync(router),
}

/** Each element's tag, text, place and computed styles. */
async function describePage(page) {
  await page.waitForSelector('main .item')
  await page.waitForFunction(() => document.querySelector('img.logo').naturalWidth > 0)
  // Colours are in transition for a moment after a sheet has arrived.
  await page.waitForFunction(() => document.getAnimations().length === 0)
  return page.evaluate(() =>
    [...document.querySelectorAll('body, #app, #app *')].map((element) => {
      const style = getComputedStyle(element)
      const texts = [...element.childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE)
      return {
        tag: element.tagName,
        className: element.getAttribute('class'),
        href: element.getAttribute('href'),
        text: texts
          .map(({ data }) => data)
          .join('')
          .trim(),
        // A minifier respells the values of custom properties, and the language is that of the page.
        style: [...style].flatMap((name) =>
          /^--|locale$/.test(name) ? [] : `${name}:${style.getPropertyValue(name)}`,
        ),
      }
    }),
  )
}

describe.each([
  ['JavaScript', ['--default']],
  ['TypeScript', ['--ts']],
  ['TypeScript with a router', ['--ts', '--router']],
])("create-vue's project in %s", (_name, flags) => {
  const folder = join(tmpdir(), `loadway-create-vue-${process.pid}${flags.join('')}`)
  const app = join(folder, 'app')
  let underVite

  beforeAll(async () => {
    const root = join(folder, 'project')
    await writeFiles(app, host)
    execFileSync(process.execPath, [installed('create-vue/bundle.js'), 'project', ...flags], { cwd: folder })
    cpSync(join(root, 'src'), join(app, 'src'), { recursive: true })
    // These extend packages that are not installed.
    for (const name of ['tsconfig.json', 'tsconfig.app.json']) rmSync(join(root, name), { force: true })
    const alias = { '@': join(root, 'src'), vue: installed('vue'), 'vue-router': router }
    await build({ root, configFile: false, logLevel: 'silent', plugins: [vue()], resolve: { alias } })
    underVite = await listen(serveFiles({ '/': join(root, 'dist') }))
  })

  afterAll(async () => {
    await underVite?.close()
    rmSync(folder, { recursive: true, force: true })
  })

  describe.each(ways)('%s', (way) => {
    const site = useSite(way, app)

    test('shows what it shows under Vite', async () => {
      const [page, reference] = await Promise.all([site.open(), site.newPage()])
      await reference.goto(underVite.url)
      const expected = await describePage(reference)
      expect(expected.map(({ text }) => text)).toContain('You did it!')
      expect(await describePage(page)).toEqual(expected)
      if (flags.includes('--router')) {
        await page.click('nav a[href="/about"]')
        await page.waitForSelector('.about h1')
      }
      expect(page.errors.filter((message) => !message.includes('404'))).toEqual([])
      expect(page.warnings).toEqual([])
    })
  })
})
