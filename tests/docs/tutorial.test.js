import { mkdir, symlink } from 'node:fs/promises'
import { request as send } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { listen, serveFiles } from '../../scripts/static-server.js'
import { samplesOf } from '../support/doc-samples.js'
import { INSTALL_TIMEOUT, pack } from '../support/package.js'
import { newPage } from '../support/plain-browser.js'
import { serve, sh } from '../support/shell.js'
import { writeFiles } from '../support/write-files.js'
import { temporaryFolder } from '../support/temporary-folder.js'

/** Settings under which npx leaves its install in a temporary folder, and still has npm's downloads. */
async function passingCache() {
  const cache = await temporaryFolder()
  const downloads = join((await sh(cache, 'npm config get cache --loglevel=error')).trim(), '_cacache')
  await mkdir(downloads, { recursive: true })
  await symlink(downloads, join(cache, '_cacache'), 'junction')
  return { npm_config_cache: cache }
}

/** A site that has a folder under some path, and the API under /api. */
async function deploy(folder, api) {
  const files = serveFiles({ '/some/path/': folder })
  const site = await listen((request, response) => {
    const { url, method, headers } = request
    if (!url.startsWith('/api/')) return files(request, response)
    const pass = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers))
    request.pipe(send(api + url.slice(1), { method, headers }, pass))
  })
  onTestFinished(site.close)
  return `${site.url}some/path/`
}

test('the tutorial leads from an empty folder to a deployed app', { timeout: INSTALL_TIMEOUT }, async () => {
  let folder = await temporaryFolder()
  await pack(folder)
  const env = await passingCache()
  const serving = []
  const printed = {}
  let api

  for (const { language, file, code } of samplesOf('docs/tutorial.md')) {
    if (file) await writeFiles(folder, { [file]: code })
    for (const line of language === 'sh' ? code.trim().split('\n') : []) {
      if (line.startsWith('cd ')) folder = join(folder, line.slice(3))
      else if (line.startsWith('node ')) api = await serve(folder, `PORT=0 ${line}`)
      else if (line.includes('--proxy')) serving.push(line.replace(/http\S+/, new URL(api).origin))
      else
        printed[line] = await sh(folder, line === 'npm test' ? `${line} -- --testTimeout=120000` : line, env)
    }
  }
  expect(printed['npm test']).toMatch(/Tests +4 passed \(4\)/)
  expect(printed['npm run check']).toContain('no problems')
  expect(printed['npx loadway match /books/2']).toContain('matches books.show')
  expect(serving).toHaveLength(2)
  // They start last: dev reloads the page when it meets a package that came after it, which would race with the clicks.
  const servers = await Promise.all(serving.map((line) => serve(folder, line)))

  const page = await newPage()
  const urls = [...servers, await deploy(folder, api), await deploy(join(folder, 'dist'), api)]
  for (const [index, url] of urls.entries()) {
    await page.goto(`${url}#/books/`)
    await page.getByRole('link', { name: 'Middlemarch' }).click()
    await page.getByText('On the list since May 2024.').waitFor()
    await page.getByRole('link', { name: 'All books' }).click()

    await page.getByLabel('Title').fill('Middlemarch')
    await page.getByLabel('Author').fill('Ann Writer')
    await page.getByRole('button', { name: 'Add' }).click()
    await page.getByText('That book is on the list already.').waitFor()
    await page.getByLabel('Title').fill(`Volume ${index}`)
    await page.getByRole('button', { name: 'Add' }).click()
    expect(await page.locator('.author').textContent()).toBe('by Ann Writer')
  }
  expect(page.problems.filter((problem) => !problem.includes('status of 422'))).toEqual([])
})
