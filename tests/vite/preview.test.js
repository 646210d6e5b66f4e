import { expect, it, onTestFinished } from 'vitest'
import { preview } from '../../dist/commands.js'
import { buildFolder } from '../support/built.js'
import { smallApp } from '../support/small-app.js'
import { temporaryFolder } from '../support/temporary-folder.js'

it.each([
  ['/shop/', '/shop/'],
  [undefined, '/'],
])('serves a build for the base %s at %s', async (base, pathname) => {
  const root = await temporaryFolder(smallApp({ Home: '<template><h1>Home</h1></template>' }))
  await buildFolder(root, { base })
  const server = await preview({ root, port: 0, logLevel: 'silent' })
  onTestFinished(() => server.close())

  const [, script] = /src="([^"]+)"/.exec(await (await fetch(server.url)).text())
  expect(new URL(server.url).pathname).toBe(pathname)
  expect((await fetch(new URL(script, server.url))).status).toBe(200)
})
