// Adds popular packages from npm to one app, and tries each in Chromium in all three ways.
// Usage: node scripts/try-packages.js [folder] [package...]. A folder is kept, which saves the next run its install.
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { launchChromium } from '../tests/support/chromium.js'
import { smallApp } from '../tests/support/small-app.js'
import { writeFiles } from '../tests/support/write-files.js'
import { manifest, root } from './build/shared.js'
import { trials } from './packages/trials.js'
import { listen } from './static-server.js'

const WAYS = process.env.LOADWAY_WAYS?.split(',') ?? ['no-build', 'dev', 'build']
const [kept, ...chosen] = process.argv.slice(2)
const names = chosen.length > 0 ? chosen : Object.keys(trials)

const pageOf = (name) => `Try${name.replace(/\W/g, '')}`

function componentOf({ script, template = '{{ result }}', style = '' }) {
  return `<template><main>${template}</main></template>
<script setup>
import { getCurrentInstance, onMounted, ref } from 'vue'
const { app } = getCurrentInstance().appContext
const result = ref('')
${script}
</script>
${style}`
}

async function prepare(folder) {
  const pages = names.map((name) => [pageOf(name), componentOf(trials[name])])
  await writeFiles(folder, smallApp(Object.fromEntries(pages)))
  // As in the starter. Without it, npm may choose Vue 2 for a package that takes either.
  if (!existsSync(join(folder, 'package.json')))
    await writeFiles(folder, {
      'package.json': JSON.stringify({ devDependencies: { vue: manifest.dependencies.vue } }),
    })
  const packages = names.flatMap((name) => trials[name].add ?? name)
  execFileSync(process.execPath, [join(root, 'dist/bin.js'), 'add', ...packages], {
    cwd: folder,
    stdio: 'inherit',
  })
}

/** What went wrong on a package's page, if anything, and how many of the bundles it requested. */
async function attempt(browser, url, name) {
  const { shows, holds = 'true' } = trials[name]
  const page = await browser.newPage()
  const outcome = { problems: [], requests: 0 }
  page.on('pageerror', (error) => outcome.problems.push(error.message))
  page.on('console', (message) => message.type() === 'error' && outcome.problems.push(message.text()))
  page.on('request', (request) => request.url().includes('/loadway-packages/') && outcome.requests++)
  try {
    await page.goto(`${url}#/${pageOf(name)}`, { timeout: 180_000 })
    await page.waitForFunction(
      `{ const styleOf = (selector) => getComputedStyle(document.querySelector(selector))
        document.querySelector('main') && document.body.textContent.includes(${JSON.stringify(shows)}) && ${holds} }`,
      undefined,
      { timeout: 60_000 },
    )
  } catch (error) {
    outcome.problems.push(error.message.split('\n')[0])
  }
  await page.close()
  return outcome
}

async function failuresIn(way, folder, browser) {
  const running = await (await import(`../tests/support/ways/${way}.js`)).start(folder)
  const site = await listen((request, response) =>
    request.url === '/favicon.ico' ? response.writeHead(204).end() : running.listener(request, response),
  )
  site.server.on('upgrade', (request, socket) => running.upgrade?.(request, socket))
  const failures = []
  for (const name of names) {
    const { problems, requests } = await attempt(browser, site.url, name)
    if (problems.length > 0) failures.push(name)
    const verdict = problems.length > 0 ? `FAILED: ${problems.join(' ')}` : 'works'
    console.log(`${way}: ${name} ${verdict}${requests > 0 ? ` (${requests} requests)` : ''}`)
  }
  await running.close()
  await site.close()
  return failures
}

const folder = kept ? resolve(kept) : await mkdtemp(join(tmpdir(), 'loadway-'))
const browser = await launchChromium()
try {
  await prepare(folder)
  const failed = new Set()
  for (const way of WAYS) for (const name of await failuresIn(way, folder, browser)) failed.add(name)
  console.log(`${names.length - failed.size} of ${names.length} packages work (${WAYS.join(', ')}).`)
  process.exitCode = failed.size > 0 ? 1 : 0
} finally {
  await browser.close()
  if (!kept) await rm(folder, { recursive: true, force: true })
}
