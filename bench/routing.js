// Matching and building beside other routers. Contenders take turns, so a busy machine slows them alike.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { contenders, createRoutes } from './routing-contenders.js'

const ROUNDS = 21
const COLD_ROUNDS = 11
const SLICE_MS = 100
const BATCH = 500

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

async function setUp(name, count) {
  const { spell, build, read } = await contenders[name]()
  const routes = createRoutes(count)
  const table = routes.map(([route, pattern]) => [route, spell(pattern)])
  const start = performance.now()
  const match = build(table)
  match(routes.at(-1)[2])
  return { routes, match, read, buildTime: performance.now() - start }
}

/** Gives a function that measures matches a second, once every answer has proved right. */
async function createTimer(name, count) {
  const { routes, match, read } = await setUp(name, count)
  for (const [route, pattern, url] of routes) {
    assert.deepEqual(read(match(url)), [route, pattern.includes('{id}') ? url.split('/')[2] : undefined])
  }
  const batches = Array.from({ length: count / BATCH }, (_, index) =>
    JSON.stringify(routes.slice(index * BATCH, (index + 1) * BATCH).map(([, , url]) => url)),
  )
  let turn = 0
  return () => {
    let [matches, elapsed] = [0, 0]
    while (elapsed < SLICE_MS) {
      // New strings each time, as real URLs are: V8 remembers the hash and the `split` of one that it has seen.
      const urls = JSON.parse(batches[turn++ % batches.length])
      const start = performance.now()
      for (const url of urls) if (match(url)) matches++
      elapsed += performance.now() - start
    }
    return (matches / elapsed) * 1000
  }
}

/** In a new process each time, since a page load builds its table with cold code. */
function coldBuildTime(name) {
  return Number(execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--build', name]))
}

function inTurns(rounds, measures) {
  const samples = Object.fromEntries(Object.keys(measures).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(measures)) samples[name].push(measure())
  }
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]))
}

async function compare() {
  const names = Object.keys(contenders)
  const timers = { large: await createTimer('loadway', 10_000) }
  for (const name of names) timers[name] = await createTimer(name, 1000)
  const rates = inTurns(ROUNDS, timers)
  const builds = inTurns(
    COLD_ROUNDS,
    Object.fromEntries(names.map((name) => [name, () => coldBuildTime(name)])),
  )

  const round = (value) => Number(value.toPrecision(3))
  const row = (name) => ({
    'million matches/s': round(rates[name] / 1e6),
    'Loadway is ×': round(rates.loadway / rates[name]),
    'build and first match, ms': round(builds[name]),
  })
  console.log(`1,000 routes; medians; Node ${process.version}; ${cpus().length} × ${cpus()[0].model}`)
  console.table(Object.fromEntries(names.map((name) => [name, row(name)])))
  console.log(`At 10,000 routes a match takes ${round(rates.loadway / rates.large)}× as long.`)
}

if (process.argv[2] === '--build') console.log(String((await setUp(process.argv[3], 1000)).buildTime))
else await compare()
