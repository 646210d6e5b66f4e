import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { createApi } from '../../examples/admin/server/api.mjs'
import { axeViolations } from '../support/axe.js'
import { loadway } from '../support/command.js'
import { useSite, ways } from '../support/site.js'

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))
const example = inRepository('examples/admin')
const scratch = mkdtempSync(join(tmpdir(), 'loadway-admin-'))
const app = join(scratch, 'app')
/** It holds only node_modules, which the way with no build must do without. */
const installed = join(scratch, 'installed')

beforeAll(async () => {
  cpSync(example, app, {
    recursive: true,
    filter: (path) => !/^.(dist|node_modules)$/.test(path.slice(example.length)),
  })
  mkdirSync(join(installed, 'node_modules'), { recursive: true })
  for (const name of Object.keys(JSON.parse(readFileSync(join(app, 'package.json'))).dependencies)) {
    symlinkSync(realpathSync(inRepository(`node_modules/${name}`)), join(installed, 'node_modules', name))
  }
  symlinkSync(join(installed, 'node_modules'), join(scratch, 'node_modules'))
  const { code, output } = await loadway('add', '--root', app)
  if (code !== 0) throw new Error(output)
})
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor()
const names = (page) => page.locator('tbody .name').allTextContents()
const flash = (page) => page.getByRole('status').textContent()
const addressOf = (page) => decodeURIComponent(page.url().replace(/^.*?\/admin/, ''))

/** What axe-core finds, once colours have stopped changing. */
async function violations(page) {
  await page.waitForFunction(() => document.getAnimations().length === 0)
  return axeViolations(page)
}

async function signIn(page, password = 'espresso') {
  await page.getByLabel('Email').fill('admin@example.com')
  await page.getByLabel('Password').fill(password)
  await page.getByRole('button', { name: 'Sign in' }).click()
}

test('check finds nothing wrong with the admin example', async () => {
  expect(await loadway('check', app)).toEqual({ code: 0, output: expect.stringContaining('no problems') })
})

describe.each(ways)('the admin example, %s', (way) => {
  let api
  beforeEach(() => void (api = createApi()))
  const layers = way === 'no-build' ? app : [app, installed]
  const site = useSite(way, layers, { backend: (request, response) => api(request, response) })

  async function openSignedIn(path, contextOptions) {
    const page = await site.open(`admin/${path}`, contextOptions)
    await signIn(page)
    await page.getByRole('button', { name: 'Sign out' }).waitFor()
    return page
  }

  test('signing in returns to the page asked for, also after the session has ended', async () => {
    const page = await site.open('admin/customers/6/orders?from=mail')
    await signIn(page, 'wrong')
    expect(await page.getByRole('alert').textContent()).toBe('The email or the password is wrong.')
    expect(await page.getByLabel('Email').inputValue()).toBe('admin@example.com')
    expect(await violations(page)).toEqual([])
    await signIn(page)
    await page.getByRole('columnheader', { name: 'Coffee' }).waitFor()
    expect([addressOf(page), await page.title()]).toEqual(['/customers/6/orders?from=mail', 'Beacon Café'])
    expect(await page.textContent('header')).toContain('admin@example.com')

    api = createApi()
    await page.getByRole('link', { name: 'Files' }).click()
    await heading(page, 'Sign in')
    expect(addressOf(page)).toBe('/sign-in?next=/customers/6/files')
    await signIn(page)
    await page.getByText('There are no files yet.').waitFor()

    await page.getByRole('button', { name: 'Sign out' }).click()
    await heading(page, 'Sign in')
    expect(await flash(page)).toBe('You have signed out.')
    expect(await page.evaluate(async () => (await fetch('/api/customers')).status)).toBe(401)
  })

  test('signing in leads to no other site', async () => {
    const page = await openSignedIn(`sign-in?next=${site.url}elsewhere`)
    expect(page.url()).toBe(`${site.url}admin/`)
    for (const next of ['//localhost/', '/\\localhost', 'javascript:alert(1)', 'session.signOut']) {
      await page.evaluate(
        (params) =>
          document
            .querySelector('#app-root')
            .__vue_app__.config.globalProperties.$redirectTo('session.signIn', params),
        { next },
      )
      expect(page.url(), next).toBe(`${site.url}admin/`)
    }
  })

  test('the chart follows the period in the URL', async () => {
    const page = await openSignedIn('')
    const bars = async () => (await page.getAttribute('canvas', 'aria-label')).split(', ').length
    // It reads a copy, since Chromium warns of a canvas that is read twice.
    const hasBars = (canvas) => {
      const row = new OffscreenCanvas(canvas.width, 1).getContext('2d')
      row.drawImage(canvas, 0, -Math.round(canvas.height * 0.8))
      return row.getImageData(0, 0, canvas.width, 1).data.join().includes('15,118,110,255')
    }
    await expect.poll(() => page.locator('canvas').evaluate(hasBars)).toBe(true)
    expect(await bars()).toBe(12)
    await page.getByText('3 months', { exact: true }).click()
    await expect.poll(bars).toBe(3)
    expect(addressOf(page)).toBe('/?months=3')
    expect(await violations(page)).toEqual([])
    expect([page.errors, page.warnings]).toEqual([[], []])
  })

  test("the table's search, order and page are in the URL", async () => {
    const page = await openSignedIn('customers?page=3')
    await page.getByLabel('Search').pressSequentially('hotel')
    await expect.poll(() => addressOf(page)).toBe('/customers?q=hotel')
    await page.getByText('12 found').waitFor()
    expect(await page.evaluate(() => document.activeElement.value)).toBe('hotel')

    await page.getByRole('button', { name: 'Name' }).click()
    await expect.poll(async () => (await names(page))[0]).toBe('Orchard Hotel')
    await page.getByLabel('page 2').click()
    const lastFour = ['Dune Hotel', 'Canal Hotel', 'Beacon Hotel', 'Alder Hotel']
    await expect.poll(() => names(page)).toEqual(lastFour)
    expect(addressOf(page)).toBe('/customers?q=hotel&sort=-name&page=2')
    expect(await violations(page)).toEqual([])

    await page.getByRole('link', { name: 'Dune Hotel', exact: true }).click()
    await heading(page, 'Dune Hotel')
    await page.goBack()
    await expect.poll(() => names(page)).toEqual(lastFour)
    await page.reload()
    await expect.poll(() => names(page)).toEqual(lastFour)
    expect(await page.getByLabel('Search').inputValue()).toBe('hotel')
    expect([page.errors, page.warnings]).toEqual([[], []])
    expect(site.requests.filter((url) => url.includes('chart'))).toEqual([])
  })

  test('a dialog edits a customer over the list, which stays as it is', async () => {
    const page = await openSignedIn('customers?page=2', { viewport: { width: 1100, height: 560 } })
    const edit = page.getByRole('link', { name: 'Edit Dune Studio' })
    await edit.focus()
    const scrollY = await page.evaluate(() => window.scrollY)
    expect(scrollY).toBeGreaterThan(0)
    const table = await page.$('.el-table')
    const dialog = page.getByRole('dialog')

    await edit.click()
    await dialog.waitFor()
    expect(addressOf(page)).toBe('/customers/16/edit?page=2')
    await page.keyboard.press('Escape')
    await dialog.waitFor({ state: 'detached' })
    expect(addressOf(page)).toBe('/customers?page=2')
    await expect.poll(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('Edit Dune Studio')

    await edit.click()
    await dialog.getByLabel('Name').fill('Dune <b>Works</b>')
    await dialog.getByLabel('Email').fill('hello@alder-cafe.example')
    await dialog.getByText('Paused').click()
    await dialog.getByRole('button', { name: 'Save' }).click()
    expect(await dialog.getByRole('alert').textContent()).toBe('Alder Café already has this address.')
    expect(await dialog.getByLabel('Name').inputValue()).toBe('Dune <b>Works</b>')

    let release
    const isReleased = new Promise((resolve) => (release = resolve))
    let saves = 0
    site.intercept = ({ method }) => method === 'PUT' && ++saves && isReleased
    await dialog.getByLabel('Email').fill('works@dune.example')
    await dialog.getByRole('button', { name: 'Save' }).dblclick()
    await dialog.locator('[aria-busy=true]').getByText('Saving…').waitFor()
    release()
    await dialog.waitFor({ state: 'detached' })

    expect([saves, await flash(page), addressOf(page)]).toEqual([
      1,
      'Saved Dune <b>Works</b>.',
      '/customers?page=2',
    ])
    expect(await page.getByRole('row', { name: 'works@dune.example' }).textContent()).toContain('Paused')
    expect(await table.evaluate((node) => [node.isConnected, window.scrollY])).toEqual([true, scrollY])
    await page.getByRole('link', { name: 'Dashboard' }).click()
    await heading(page, 'Dashboard')
    expect(await flash(page)).toBe('')
    expect([page.errors, page.warnings]).toEqual([[expect.stringContaining('422')], []])
  })

  test('tabs have URLs, and one of them takes an upload', async () => {
    const page = await openSignedIn('customers/6')
    await page.getByText('hello@beacon-cafe.example').waitFor()
    await page.getByRole('link', { name: 'Orders' }).click()
    await page.getByRole('columnheader', { name: 'Coffee' }).waitFor()
    await page.getByRole('link', { name: 'Files' }).click()
    await page.getByText('There are no files yet.').waitFor()
    expect(site.requests.filter((url) => url === '/api/customers/6')).toHaveLength(1)

    async function upload(name, buffer) {
      await page.getByLabel('A contract').setInputFiles({ name, buffer, mimeType: 'text/plain' })
      await page.getByRole('button', { name: 'Upload' }).click()
    }
    await upload('large.txt', Buffer.alloc(1_000_001))
    expect(await page.getByRole('alert').textContent()).toBe('large.txt is larger than 1 MB.')
    await upload('prix café.txt', Buffer.from('21 € a kilo'))
    await expect.poll(() => flash(page)).toBe('Uploaded prix café.txt.')
    expect(await violations(page)).toEqual([])
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'prix' }).click(),
    ])
    expect(await text(await download.createReadStream())).toBe('21 € a kilo')

    await page.goBack()
    await page.getByRole('columnheader', { name: 'Coffee' }).waitFor()
    await page.goto(`${site.url}admin/customers/999/orders`)
    await heading(page, 'Not found')
  })
})

test("the admin example's own server serves the app, and checks the CSRF token", async () => {
  const server = spawn(process.execPath, [join(example, 'server/start.mjs'), app], {
    env: { ...process.env, PORT: '0' },
  })
  onTestFinished(() => server.kill())
  const [url] = /http\S+/.exec(await once(server.stdout, 'data'))
  const statusOf = async (path, init) => (await fetch(new URL(path, url), init)).status

  for (const path of ['/', 'customers/6', 'loadway/loadway.js', 'loadway-packages/index.json']) {
    expect(await statusOf(path), path).toBe(200)
  }
  for (const path of ['server/api.mjs', '..%2Fapp%2Fpackage.json', 'Asset/missing.css', '%.js', '/other']) {
    expect(await statusOf(path), path).toBe(404)
  }
  const body = JSON.stringify({ email: 'admin@example.com', password: 'espresso' })
  expect(await statusOf('/api/session', { method: 'POST', body })).toBe(403)
})
