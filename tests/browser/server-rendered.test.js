import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createBackend } from '../../examples/server-rendered/server/backend.mjs'
import { axeViolations } from '../support/axe.js'
import { useSite, ways } from '../support/site.js'

const example = fileURLToPath(new URL('../../examples/server-rendered', import.meta.url))

function useExample(way) {
  let backend
  const site = useSite(way, example, {
    backend: (request, response) => (backend ??= createBackend(site.output))(request, response),
  })
  return site
}

describe.each(ways)('the server-rendered page, %s', (way) => {
  const site = useExample(way)

  test('one entry point follows the URL, with Back and reload, and leaves the other alone', async () => {
    const page = await site.open('en/')
    await page.getByLabel('What you saw').fill('Half typed')
    await page.getByRole('link', { name: 'Jupiter' }).click()
    expect(await page.textContent('dd')).toBe('142,984 km')
    expect(page.url()).toBe(`${site.url}en/#/en/planets/jupiter`)
    expect(await page.getByLabel('What you saw').inputValue()).toBe('Half typed')
    await page.reload()
    expect(await page.textContent('h3')).toBe('Jupiter')
    await page.getByLabel('What you saw').waitFor()
    await page.goBack()
    await page.getByRole('link', { name: 'Neptune' }).waitFor()
    expect([page.errors, page.warnings]).toEqual([[], []])
  })

  test("both entry points speak the page's language", async () => {
    const page = await site.open('', { locale: 'fr-FR' })
    await page.getByPlaceholder('Basse à l’ouest').waitFor()
    await page.getByRole('link', { name: 'Terre' }).waitFor()
    expect(await axeViolations(page)).toEqual([])
    await page.getByRole('link', { name: 'Vénus' }).click()
    expect(await page.textContent('dl')).toContain('Distance au Soleil0,72 ua')
    expect(await axeViolations(page)).toEqual([])
    await page.getByRole('link', { name: 'English' }).click()
    await page.getByRole('link', { name: 'Earth' }).waitFor()
    expect(page.errors).toEqual([])
  })

  test("the form shows the server's objection, and a sighting outlasts a reload", async () => {
    const page = await site.open('fr/')
    await page.getByLabel('Planète').selectOption({ label: 'Saturne' })
    await page.click('#log button')
    expect(await page.textContent('#log [role=alert]')).toBe('Écrivez une note de 1 à 200 caractères.')
    await page.fill('#log input', '<b>Anneaux</b>')
    await page.click('#log button')
    await page.waitForSelector('#log li')
    await page.reload()
    expect(await page.innerText('#log li')).toBe('Saturne <b>Anneaux</b>')
    expect(page.url()).toBe(`${site.url}fr/`)
  })

  test('a planet that the API lacks is not found, in its own pane only', async () => {
    const page = await site.open('en/#/en/planets/pluto')
    await page.waitForSelector('#planets [data-loadway-error=not-found]')
    expect(await page.textContent('#log button')).toBe('Add to the log')
  })
})

describe('the server-rendered page, with no build', () => {
  const site = useExample('no-build')

  test('fetches no other language and no other view', async () => {
    const page = await site.open('en/')
    await page.waitForSelector('#planets a')
    await page.waitForSelector('#log option', { state: 'attached' })
    expect(site.requests).toContain('/Module/Log/Asset/languages/en.json')
    expect(site.requests.filter((url) => /fr\.json|Planet\.vue/.test(url))).toEqual([])
  })

  test('runs on its own server, which keeps its source to itself', async () => {
    const server = spawn(process.execPath, [`${example}/server/start.mjs`], {
      env: { ...process.env, PORT: '0' },
    })
    onTestFinished(() => server.kill())
    const [url] = /http\S+/.exec(await once(server.stdout, 'data'))
    const page = await site.newPage()
    await page.goto(url)
    await page.getByRole('link', { name: 'Mars' }).waitFor()
    expect(page.errors).toEqual([])
    for (const path of ['server/api.mjs', '..%2F..%2Fpackage.json', '%']) {
      expect((await fetch(url + path)).status, path).toBe(404)
    }
  })
})
