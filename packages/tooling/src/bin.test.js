import { execFile } from 'node:child_process'
import { realpath } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { blogApp } from '../../../tests/support/command.js'
import { temporaryFolder } from '../../../tests/support/temporary-folder.js'
import { packageRoot } from './package-root.ts'

const BIN = join(packageRoot(), 'dist/bin.js')

test('what an app logs or leaves rejected neither fails a command nor spoils its output', async () => {
  const app = blogApp()
  const noise = "console.log('starting')\nfetch('/api/session')\nPromise.reject(new Error('offline'))\n"
  const root = await temporaryFolder({ ...app, 'environment.js': noise + app['environment.js'] })
  const args = [BIN, 'routes', '--json', '--root', root]
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args)

  expect(JSON.parse(stdout)).toMatchObject([{ name: 'blog.show' }])
  expect(stderr).toMatch(/starting[^]*warning: .*offline/)
  expect(stderr).not.toMatch(/^\s+at /m)
})

test('preview looks for the build of the app around the working directory', async () => {
  const root = await realpath(await temporaryFolder(blogApp()))
  const running = promisify(execFile)(process.execPath, [BIN, 'preview'], { cwd: join(root, 'Module/Blog') })
  await expect(running).rejects.toThrow(`There is no build in ${join(root, 'dist')}.`)
})
