import { mkdir, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { samplesOf } from '../support/doc-samples.js'
import { INSTALL_TIMEOUT, pack } from '../support/package.js'
import { host, newPage } from '../support/plain-browser.js'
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

test('the tutorial leads from an empty folder to a deployed app', { timeout: INSTALL_TIMEOUT }, async () => {
  let folder = await temporaryFolder()
  await pack(folder)
  const env = await passingCache()
  const servers = []
  const printed = {}

  for (const { language, file, code } of samplesOf('docs/tutorial.md')) {
    if (file) await writeFiles(folder, { [file]: code })
    for (const line of language === 'sh' ? code.trim().split('\n') : []) {
      if (line.startsWith('cd ')) folder = join(folder, line.slice(3))
      else if (/ (dev|preview)$/.test(line)) servers.push(await serve(folder, line))
      else
        printed[line] = await sh(folder, line === 'npm test' ? `${line} -- --testTimeout=120000` : line, env)
    }
  }
  expect(printed['npm test']).toMatch(/Tests +4 passed \(4\)/)
  expect(printed['npm run check']).toContain('no problems')
  expect(printed['npx loadway match /books/middlemarch']).toContain('matches books.show')
  expect(servers).toHaveLength(2)

  const page = await newPage()
  for (const url of [...servers, await host(folder), await host(join(folder, 'dist'))]) {
    await page.goto(`${url}#/books/`)
    await page.getByRole('link', { name: 'Middlemarch' }).click()
    expect(await page.locator('.author').textContent()).toBe('by George Eliot')
  }
  expect(page.problems).toEqual([])
})
