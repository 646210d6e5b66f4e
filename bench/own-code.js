// How much of Loadway's own code a built first page runs. That is the least that loading on first use could leave.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import loadway from '../dist/vite.js'
import { launchChromium } from '../tests/support/chromium.js'
import { writeLoadwayApp } from './app/contenders.js'
import { makeCertificate, serveThrottled } from './app/throttled-server.js'

// Vue goes apart, and so does the entry, which holds the app's table of files.
const groups = [
  { name: 'vue', test: /node_modules/ },
  {
    name: 'own',
    tags: ['$initial'],
    test: /bundled[\\/](?:parts|chunk)/,
    includeDependenciesRecursively: false,
  },
]

/** The gzipped kilobytes of a script without those of the ranges that never ran. */
function sizeWithout(source, ranges) {
  const characters = source.split('')
  for (const { count, startOffset, endOffset } of ranges)
    if (count === 0) characters.fill('', startOffset, endOffset)
  return gzipSync(characters.join('')).length / 1000
}

async function coverFirstPage({ url }, flag) {
  const browser = await launchChromium([flag])
  try {
    const page = await browser.newPage()
    await page.coverage.startJSCoverage()
    await page.goto(`${url}#/m0/index`)
    await page.waitForSelector('.node')
    return await page.coverage.stopJSCoverage()
  } finally {
    await browser.close()
  }
}

const folder = mkdtempSync(join(tmpdir(), 'loadway-bench-'))
let server
try {
  const root = join(folder, 'app')
  await writeLoadwayApp(root, { api: 'options', scale: 1 })
  const rolldownOptions = { output: { codeSplitting: { groups } } }
  await build({ root, configFile: false, logLevel: 'warn', plugins: [loadway()], build: { rolldownOptions } })
  const certificate = makeCertificate(folder)
  server = await serveThrottled(join(root, 'dist'), certificate)
  const scripts = await coverFirstPage(server, certificate.flag)
  const { source, functions } = scripts.find(({ url }) => url.includes('/own-'))
  console.table({
    'all of it': { kB: sizeWithout(source, []) },
    'the functions that ran': {
      kB: sizeWithout(
        source,
        functions.map(({ ranges }) => ranges[0]),
      ),
    },
    'the branches that ran': {
      kB: sizeWithout(
        source,
        functions.flatMap(({ ranges }) => ranges),
      ),
    },
  })
} finally {
  server?.close()
  rmSync(folder, { recursive: true, force: true })
}
