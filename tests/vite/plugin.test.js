import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build, createServer, preview } from 'vite'
import { expect, it, onTestFinished } from 'vitest'
import { createVitest } from 'vitest/node'
import loadway from '../../dist/vite.js'
import { readFolder } from '../support/built.js'
import { launchChromium } from '../support/chromium.js'
import { smallApp } from '../support/small-app.js'
import { temporaryFolder } from '../support/temporary-folder.js'

const app = smallApp({ Home: '<template><h1>Loadway</h1></template>' })
const project = {
  ...Object.fromEntries(
    Object.entries(app)
      .filter(([path]) => path !== 'index.html')
      .map(([path, text]) => [`src/app/${path}`, text]),
  ),
  'src/app/drafts/Broken.js': 'class {',
  'index.html':
    '<div id="old"></div><div id="app-root"></div><script type="module" src="/src/main.js"></script>',
  'src/main.js': `import { createApp } from 'vue'
import { Bootstrap } from 'loadway'
import Old from './Old.vue'
createApp(Old).mount('#old')
new Bootstrap('/src/app/').boot('#app-root')`,
  'src/Old.vue': '<template><h1>Vite</h1></template>',
  'notes.txt': 'SECRET',
  'public/robots.txt': '',
}

async function headingsAt(server) {
  const browser = await launchChromium()
  onTestFinished(() => Promise.all([browser.close(), server.close()]))
  const page = await browser.newPage()
  await page.goto(`${server.resolvedUrls.local[0]}#/Home`)
  await page.waitForSelector('#app-root h1')
  return page.locator('h1').allTextContents()
}

async function configure() {
  const plugins = [vue(), loadway({ exclude: ['src/app/drafts'] })]
  const address = { host: '127.0.0.1', port: 0 }
  const root = await temporaryFolder(project)
  return {
    root,
    base: '/shop/',
    plugins,
    configFile: false,
    logLevel: 'silent',
    server: address,
    preview: address,
  }
}

it('serves an app inside a Vite project, beside plugin-vue', async () => {
  const server = await createServer(await configure())
  expect(await headingsAt(await server.listen())).toEqual(['Vite', 'Loadway'])
})

it("builds it, with Vite's manifest and none of the project's other files, in any mode", async () => {
  const config = { ...(await configure()), mode: 'test' }
  await build(config)
  const output = readFolder(join(config.root, 'dist'))
  expect(Object.keys(output)).toContain(JSON.parse(output['.vite/manifest.json'])['index.html'].file)
  expect(Object.keys(output)).toContain('robots.txt')
  expect(Object.values(output).join()).not.toContain('SECRET')
  expect(await headingsAt(await preview(config))).toEqual(['Vite', 'Loadway'])
})

it.each(['test', 'staging'])('does nothing under Vitest, in the mode %s', async (mode) => {
  const options = { root: await temporaryFolder(project), config: false, watch: false, mode }
  const vitest = await createVitest('test', options, { plugins: [loadway()] })
  onTestFinished(() => vitest.close())
  const names = vitest.vite.config.plugins.map(({ name }) => name)
  expect(names).toContain('vitest')
  expect(names.filter((name) => name.startsWith('loadway'))).toEqual([])
})
