// Counts how many .vue files of some libraries on npm compile in a browser, with no build. It needs dist/ and the registry.
import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { x } from 'tinyexec'
import { launchChromium } from '../tests/support/chromium.js'
import { root } from './build/shared.js'
import { listen, serveFiles } from './static-server.js'

const LEAST_SHARE = 0.99

/** Each package, and the aliases that its own configuration has. */
const LIBRARIES = {
  'reka-ui': { '@': 'src' },
  '@nuxt/ui': {},
  primevue: {},
  vitepress: {},
}

/** Unpacks a package without installing it, and gives its version and its folder. */
async function download(name, parent) {
  const cwd = await mkdtemp(join(parent, 'package-'))
  const options = { throwOnError: true, nodeOptions: { cwd } }
  await x('npm', ['pack', name, '--silent'], options)
  const [archive] = await readdir(cwd)
  await x('tar', ['-xzf', archive], options)
  return { version: /(\d[^-]*(?:-.+)?)\.tgz$/.exec(archive)[1], folder: join(cwd, 'package') }
}

/** Runs in the page. Each file is compiled and its code checked by the engine, but what it imports is not loaded. */
async function compileAll({ filenames, pathAliases }) {
  const { Loader } = await import('/loadway/loadway.js')
  const loader = new Loader('./')
  await loader.configure({ pathAliases })
  loader.registerExtension('.vue', {
    handle: (filename, text, context) =>
      loader.vueHandler.handle(filename, text, context).then(() => 'compiled'),
  })
  const failures = []
  for (const filename of filenames) await loader.load(filename).catch(({ message }) => failures.push(message))
  return failures
}

async function count(browser, folder, pathAliases) {
  const filenames = (await readdir(folder, { recursive: true }))
    .filter((file) => file.endsWith('.vue'))
    .sort()
  await writeFile(join(folder, 'index.html'), '<!doctype html><title>Count</title>')
  const server = await listen(serveFiles({ '/loadway/': join(root, 'dist/browser'), '/': folder }))
  const page = await browser.newPage()
  try {
    await page.goto(server.url)
    return { files: filenames.length, failures: await page.evaluate(compileAll, { filenames, pathAliases }) }
  } finally {
    await page.close()
    await server.close()
  }
}

const parent = await mkdtemp(join(tmpdir(), 'loadway-libraries-'))
const browser = await launchChromium()
const total = { files: 0, compiled: 0 }
try {
  for (const [name, pathAliases] of Object.entries(LIBRARIES)) {
    const { version, folder } = await download(name, parent)
    const { files, failures } = await count(browser, folder, pathAliases)
    console.log(`${name} ${version}: ${files - failures.length} of ${files}`)
    for (const failure of failures) console.log(`  ${failure.replace(/\s+/g, ' ')}`)
    total.files += files
    total.compiled += files - failures.length
  }
} finally {
  await browser.close()
  await rm(parent, { recursive: true, force: true })
}

const share = total.compiled / total.files
console.log(`In all: ${total.compiled} of ${total.files}, or ${(100 * share).toFixed(1)}%`)
if (!(share >= LEAST_SHARE)) process.exitCode = 1
