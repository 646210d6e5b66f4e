import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Fetcher } from './fetcher.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))

/** A browser on HTTP/1.1: six connections, on each of which an answer takes 0.8 s. */
function slowServer() {
  const connections = Array.from({ length: 6 }, () => Promise.resolve())
  return (url) => {
    if (url === 'stuck.js') return new Promise(() => {})
    connections.push(connections.shift().then(() => pause(800)))
    return connections.at(-1).then(() => new Response('1'))
  }
}

/** How each download ends: `ok`, or the code of its fault. */
async function outcomes(fetcher, names) {
  const all = names.map((name) =>
    fetcher.get(name, name).then(
      () => 'ok',
      ({ code }) => code,
    ),
  )
  await vi.runAllTimersAsync()
  return Promise.all(all)
}

test('waiting for a connection is no stall, but a request that is never answered still times out', async () => {
  const names = Array.from({ length: 180 }, (_, index) => `${index}.js`)
  expect(await outcomes(new Fetcher(slowServer()), ['stuck.js', ...names])).toEqual([
    'TIMEOUT',
    ...names.map(() => 'ok'),
  ])
})

test.each([
  ['seconds', { 'retry-after': '3' }, 3000],
  [
    "a date, by the server's clock",
    { date: 'Sun, 01 Jan 2006 00:00:00 GMT', 'retry-after': 'Sun, 01 Jan 2006 00:00:04 GMT' },
    4000,
  ],
  ['nonsense', { 'retry-after': 'soon' }, 150],
])('Retry-After is read as %s', async (_, headers, wait) => {
  const askedAt = []
  const fetcher = new Fetcher(async () =>
    askedAt.push(Date.now()) > 1 ? new Response('1') : new Response('', { status: 503, headers }),
  )
  expect(await outcomes(fetcher, ['a.js'])).toEqual(['ok'])
  expect(askedAt[1] - askedAt[0]).toBe(wait)
})

test('the waits that a server asks for add up to no more than the timeout', async () => {
  const fetch = vi.fn(async () => new Response('', { status: 429, headers: { 'retry-after': '6' } }))
  expect(await outcomes(new Fetcher(fetch), ['a.js'])).toEqual(['HTTP_ERROR'])
  expect(fetch).toHaveBeenCalledTimes(4)
})
