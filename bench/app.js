// Time until a first page shows, beside the peers. docs/performance.md has the method.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { contenders } from './app/contenders.js'
import { makeCertificate, serveThrottled } from './app/throttled-server.js'
import { visitTwice } from './app/visit.js'

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
    waterfall: { type: 'boolean' },
    devtools: { type: 'boolean' },
  },
})

const cases = [
  ...['options', 'setup'].flatMap((api) => Object.keys(contenders).map((name) => ({ name, api, scale: 1 }))),
  { name: 'Loadway, no build', api: 'options', scale: 10 },
]
  .map((entry) => ({
    ...entry,
    label: `${entry.name} (${entry.api}${entry.scale > 1 ? ', 10x' : ''})`,
    samples: [],
  }))
  .filter(({ label }) => new RegExp(flags.only).test(label))

async function printWaterfall(tab) {
  const lines = await tab.evaluate(async () => [
    ...[...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')].map(
      ({ name, startTime, responseEnd }) =>
        `${startTime.toFixed()}\t${responseEnd.toFixed()}\t${new URL(name).pathname}`,
    ),
    `\t${(await window.shown).toFixed()}\tshown`,
  ])
  console.log(lines.join('\n'))
}

function median({ samples }, visit, measure) {
  const values = samples.map((sample) => sample[visit][measure]).sort((a, b) => a - b)
  return (values[Math.floor((values.length - 1) / 2)] + values[Math.floor(values.length / 2)]) / 2
}

function printMedians() {
  const columns = (entry, visit) => ({
    [`${visit} ms`]: Math.round(median(entry, visit, 'time')),
    [`${visit} kB`]: Number((median(entry, visit, 'bytes') / 1000).toFixed(1)),
    [`${visit} requests`]: median(entry, visit, 'requests'),
  })
  console.table(
    Object.fromEntries(
      cases.map((entry) => [entry.label, { ...columns(entry, 'first'), ...columns(entry, 'second') }]),
    ),
  )
}

function printRatio(text, [above, aboveVisit], [below, belowVisit = aboveVisit], measure = 'time') {
  const [a, b] = [above, below].map((label) => cases.find((entry) => entry.label === label))
  if (a && b)
    console.log(`${(median(a, aboveVisit, measure) / median(b, belowVisit, measure)).toFixed(2)}x\t${text}`)
}

function printRatios() {
  for (const api of ['options', 'setup']) {
    const [peer, vite, unbuilt, version, built] = Object.keys(contenders).map((name) => `${name} (${api})`)
    printRatio(`as fast as vue3-sfc-loader: no build, first visit, ${api}`, [peer, 'first'], [unbuilt])
    printRatio(`as fast as vue3-sfc-loader: no build, second visit, ${api}`, [peer, 'second'], [unbuilt])
    printRatio(
      `the time of Vite's second visit: cache 'version', second visit, ${api}`,
      [version, 'second'],
      [vite],
    )
    printRatio(
      `the time of Vite's first visit: cache 'version', second visit, ${api}`,
      [version, 'second'],
      [vite, 'first'],
    )
    printRatio(`Vite's time: built, first visit, ${api}`, [built, 'first'], [vite])
  }
  for (const measure of ['time', 'heap']) {
    const sizes = [['Loadway, no build (options, 10x)', 'first'], ['Loadway, no build (options)']]
    printRatio(`the ${measure}: ten times the files`, ...sizes, measure)
  }
}

const folder = mkdtempSync(join(tmpdir(), 'loadway-bench-'))
try {
  const certificate = makeCertificate(folder)
  for (const [index, entry] of cases.entries()) {
    entry.server = await serveThrottled(
      await contenders[entry.name](join(folder, `${index}`), entry),
      certificate,
    )
  }
  for (let run = 1; run <= Number(flags.runs); run++) {
    console.log(`Run ${run} of ${flags.runs}`)
    for (const { server, scale, samples } of cases) {
      const inspect = flags.waterfall ? printWaterfall : undefined
      samples.push(
        await visitTwice(server, certificate.flag, {
          components: 40 * scale,
          devtools: flags.devtools,
          inspect,
        }),
      )
    }
  }
  printMedians()
  printRatios()
} finally {
  for (const { server } of cases) server?.close()
  rmSync(folder, { recursive: true, force: true })
}
