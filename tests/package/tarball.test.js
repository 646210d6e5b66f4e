import { mkdtemp, readdir, readFile, realpath, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { manifest } from '../../scripts/build/shared.js'
import { INSTALL_TIMEOUT, pack, TARBALL } from '../support/package.js'
import { host, newPage } from '../support/plain-browser.js'
import { sh } from '../support/shell.js'
import { loadExports, SAMPLE_EXPORTS } from './exports.js'

const slow = { timeout: INSTALL_TIMEOUT }
let folder
let user

beforeAll(async () => {
  folder = await realpath(await mkdtemp(join(tmpdir(), 'loadway-')))
  await pack(folder)
  // The apps lie beside this project, so that neither sees the other's node_modules.
  user = await mkdtemp(join(folder, 'user-'))
  await writeFile(join(user, 'package.json'), '{}')
  await sh(user, `npm install ../${TARBALL}`)
}, INSTALL_TIMEOUT)

afterAll(() => rm(folder, { recursive: true, force: true }))

test('every export loads in Node', slow, async () => {
  const entries = Object.keys(manifest.exports).filter((path) => path !== './package.json')
  const loaded = await loadExports(user)
  expect(Object.keys(loaded).sort()).toEqual(entries.map((path) => `loadway${path.slice(1)}`).sort())
  for (const [entry, name] of Object.entries(SAMPLE_EXPORTS)) expect(loaded[entry]).toContain(name)
})

test('the bin fails with a cause, and no stack', async () => {
  await expect(sh(user, 'npx --no-install loadway check')).rejects.toThrow(
    /exited with 1:\nloadway: There is no environment.js.*\n$/,
  )
})

/** Goes through the starter's pages and the generated ones, and gives what the browser complained of. */
async function tour(url) {
  const page = await newPage()
  const heading = (name) => page.getByRole('heading', { name, level: 1, exact: true }).waitFor()
  await page.goto(url)
  await page.getByRole('button', { name: 'Clicks: 0' }).click()
  await page.getByRole('button', { name: 'Clicks: 1' }).waitFor()
  expect(await page.locator('.steps').evaluate((list) => getComputedStyle(list).display)).toBe('grid')
  await page.getByRole('link', { name: 'Add a module' }).click()
  await heading('Add a module')
  await page.goto(`${url}#/shop`)
  await heading('Shop')
  await page.goto(`${url}#/shop/cart`)
  await page.reload()
  await heading('Cart')
  expect(await page.locator('.price-tag h2').textContent()).toBe('tea,3')
  return page.problems
}

describe.each([
  ['JavaScript', 'js', ''],
  ['TypeScript', 'ts', '--ts'],
])('a %s app', (_, name, flag) => {
  const app = (...path) => join(folder, name, ...path)
  const loadway = (args) => sh(app(), `node node_modules/loadway/dist/bin.js ${args}`)

  beforeAll(async () => {
    await sh(user, `npx --no-install loadway create ../${name} ${flag} --yes`)
    await sh(app(), 'npm install')
    for (const what of ['module Shop', 'controller Shop/Cart', 'component Shop/PriceTag', 'handler csv']) {
      await loadway(`generate ${what}`)
    }
    // Nothing shows a new component or a file of a new handler until a view asks for them.
    await writeFile(app('Module/Shop/prices.csv'), 'tea,3')
    const view = app('Module/Shop/Component/CartIndex.vue')
    const [template] = (await readFile(view, 'utf8')).split('<script')
    await writeFile(
      view,
      `${template.replace('</section>', '<PriceTag :title="prices.text" /></section>')}<script setup>
        import PriceTag from './PriceTag.vue'
        import prices from '../prices.csv'
        defineProps(['title'])
      </script>`,
    )
  }, INSTALL_TIMEOUT)

  test('points at the tarball, and ignores what it builds', async () => {
    const { devDependencies } = JSON.parse(await readFile(app('package.json'), 'utf8'))
    expect(devDependencies.loadway).toBe(`file:${join(folder, TARBALL)}`)
    expect(await readFile(app('.gitignore'), 'utf8')).toContain('dist/')
  })

  test('passes its tests', slow, async () => {
    expect(await sh(app(), 'npm test -- --testTimeout=120000')).toMatch(/Tests +4 passed \(4\)/)
  })

  test('passes loadway check', slow, async () => {
    expect(await sh(app(), 'npm run check')).toContain('4 routes: no problems')
  })

  test('runs with no build', slow, async () => {
    expect(await tour(await host(app()))).toEqual([])
  })

  test('runs as a build, which ships no tests or tools', slow, async () => {
    await sh(app(), 'npm run build')
    expect(await tour(await host(app('dist')))).toEqual([])
    const shipped = await readdir(app('dist'), { recursive: true })
    expect(shipped.filter((path) => /test|package|config|README|\.d\.ts/i.test(path))).toEqual([])
  })

  if (name !== 'ts') return

  test('passes its typecheck script, which also reads components', slow, async () => {
    await sh(app(), 'npm run typecheck')
    const view = app('Module/Shop/Component/Wrong.vue')
    onTestFinished(() => rm(view))
    await writeFile(
      view,
      '<script setup lang="ts">const count = 1</script><template>{{ count.toUpperCase() }}</template>',
    )
    await expect(sh(app(), 'npm run typecheck')).rejects.toThrow(/Wrong\.vue.*'toUpperCase' does not exist/)
  })

  test('passes tsc, which knows every export and rejects wrong routes', slow, async () => {
    const imports = Object.entries(SAMPLE_EXPORTS).map(
      ([entry, member], index) => `import { ${member} as member${index} } from '${entry}'
        // @ts-expect-error It has a type, which \`any\` would hide.
        export const wrong${index}: number = member${index}`,
    )
    onTestFinished(() => rm(app('types.ts')))
    await writeFile(
      app('types.ts'),
      `${imports.join('\n')}
      const { redirect } = use('loadway')
      redirect('shop.cart')
      redirect('welcome.step', { slug: 'edit', query: 1 })
      // @ts-expect-error
      redirect('shop.crat')
      // @ts-expect-error
      redirect('welcome.step')
      // @ts-expect-error
      new (use('ElentraJS/Routing/Route'))(1)
      module.exports = use('./Any').thing`,
    )
    expect(await sh(app(), 'npx --no-install tsc')).toBe('')
  })
})
