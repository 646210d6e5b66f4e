import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { copyCheckout, INSTALL_TIMEOUT } from '../support/package.js'
import { sh } from '../support/shell.js'
import { temporaryFolder } from '../support/temporary-folder.js'
import { loadExports, SAMPLE_EXPORTS } from './exports.js'

test(
  'npm builds and installs the package from a git URL, and a new app points at that commit',
  { timeout: INSTALL_TIMEOUT },
  async () => {
    const folder = await temporaryFolder({ 'user/package.json': '{}' })
    const repository = join(folder, 'repository')
    await copyCheckout(repository, ['.git', 'node_modules', 'dist'])
    await sh(repository, 'git init && git add -A')
    await sh(
      repository,
      'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -m test',
    )
    const commit = (await sh(repository, 'git rev-parse HEAD')).trim()

    const user = join(folder, 'user')
    const url = `git+${pathToFileURL(repository)}`
    await sh(user, `npm install "${url}"`)
    const loaded = await loadExports(user)
    for (const [entry, name] of Object.entries(SAMPLE_EXPORTS)) expect(loaded[entry]).toContain(name)

    await sh(user, 'npx --no-install loadway create app')
    const { devDependencies } = JSON.parse(await readFile(join(user, 'app/package.json'), 'utf8'))
    expect(devDependencies.loadway).toBe(`${url}#${commit}`)
  },
)
