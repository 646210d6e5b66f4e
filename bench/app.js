// Time until a first page shows, and from a click to a second, beside the peers. docs/performance.md has the method.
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
  },
})

const VARIANTS = {
  options: { api: 'options' },
  setup: { api: 'setup' },
  typescript: { api: 'typescript' },
  'HTTP/1.1': { api: 'options', protocol: 'HTTP/1.1' },
}

function caseOf(name, title, variant) {
  return { name, label: `${name} (${title})`, scale: 1, protocol: 'HTTP/2', ...variant, samples: [] }
}

const cases = [
  ...Object.entries(VARIANTS).flatMap((entry) =>
    Object.keys(contenders).map((name) => caseOf(name, ...entry)),
  ),
  caseOf('Loadway, no build', '10x', { api: 'options', scale: 10 }),
].filter(({ label }) => new RegExp(flags.only).test(label))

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
      cases.map((entry) => [
        entry.label,
        {
          ...columns(entry, 'first'),
          ...columns(entry, 'second'),
          'click ms': Math.round(median(entry, 'second', 'click')),
        },
      ]),
    ),
  )
}

function printRatio(text, above, below, visit, measure = 'time') {
  const [a, b] = [above, below].map((label) => cases.find((entry) => entry.label === label))
  if (a && b) console.log(`${(median(a, visit, measure) / median(b, visit, measure)).toFixed(2)}x\t${text}`)
}

function printRatios() {
  for (const title of Object.keys(VARIANTS)) {
    const [peer, vite, unbuilt, version, built] = Object.keys(contenders).map((name) => `${name} (${title})`)
    const faster = `${title}, as fast as vue3-sfc-loader:`
    printRatio(`${faster} no build, first visit`, peer, unbuilt, 'first')
    printRatio(`${faster} no build, second visit`, peer, unbuilt, 'second')
    printRatio(`${faster} no build, click`, peer, unbuilt, 'second', 'click')
    const time = `${title}, the time of Vite:`
    printRatio(`${time} cache 'version', second visit`, version, vite, 'second')
    printRatio(`${time} built, first visit`, built, vite, 'first')
    printRatio(`${time} built, click`, built, vite, 'second', 'click')
  }
  const sizes = ['Loadway, no build (10x)', 'Loadway, no build (options)']
  for (const measure of ['time', 'heap'])
    printRatio(`the ${measure}: ten times the files`, ...sizes, 'first', measure)
}

const folder = mkdtempSync(join(tmpdir(), 'loadway-bench-'))
try {
  const certificate = makeCertificate(folder)
  for (const [index, entry] of cases.entries()) {
    entry.server = await serveThrottled(
      await contenders[entry.name](join(folder, `${index}`), entry),
      certificate,
      entry.protocol,
    )
  }
  for (let run = 1; run <= Number(flags.runs); run++) {
    console.log(`Run ${run} of ${flags.runs}`)
    for (const { server, scale, samples } of cases) {
      const inspect = flags.waterfall ? printWaterfall : undefined
      samples.push(
        await visitTwice(server, certificate.flag, {
          components: 40 * scale,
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
