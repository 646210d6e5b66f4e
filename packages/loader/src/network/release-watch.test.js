import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { hash } from '../hash.ts'
import { Fault } from '../load-error.ts'
import { ReleaseWatch } from './release-watch.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const bytesOf = (text) => new TextEncoder().encode(text)

/** A watch on release `1`, whose server has what `serve` gives. */
function watching(serve, started) {
  const download = vi.fn(async () => ({ bytes: bytesOf(serve()), answeredAt: performance.now() }))
  const watch = new ReleaseWatch(download)
  void watch.beginAfter(started)
  watch.watch([['environment.js', '', hash(bytesOf('1'))]])
  return { watch, download }
}

/** What becomes of a file that is asked for and answered now. */
async function fateOfFile(watch) {
  watch.expect()
  const fate = watch.admit(performance.now()).then(
    () => 'admitted',
    ({ code }) => code,
  )
  await vi.advanceTimersByTimeAsync(10)
  return fate
}

test('one check vouches for all the files of a wave', async () => {
  const { watch, download } = watching(() => '1', Promise.resolve())
  await vi.advanceTimersByTimeAsync(1)
  expect(await Promise.all([fateOfFile(watch), fateOfFile(watch)])).toEqual(['admitted', 'admitted'])
  expect(download).toHaveBeenCalledTimes(1)
})

test('a start that drags on is checked like a navigation', async () => {
  const { watch } = watching(() => '2', new Promise(() => {}))
  await vi.advanceTimersByTimeAsync(60_000)
  expect(await fateOfFile(watch)).toBe('OUTDATED')
})

test('a check that fails lets no file through, and is made again', async () => {
  const serve = vi.fn(() => '1')
  serve.mockThrowOnce(new Fault('HTTP_ERROR', 'The server answered 503.'))
  const { watch } = watching(serve, Promise.resolve())
  await vi.advanceTimersByTimeAsync(1)
  expect([await fateOfFile(watch), await fateOfFile(watch)]).toEqual(['HTTP_ERROR', 'admitted'])
})

test.each([
  ['empty', ['']],
  ['empty, then half written', ['', '2']],
])('an upload that leaves environment.js %s for a moment is a deploy', async (_, stages) => {
  const answers = [...stages]
  const { watch } = watching(() => answers.shift() ?? '2.0', Promise.resolve())
  await vi.advanceTimersByTimeAsync(1)
  expect([await fateOfFile(watch), await fateOfFile(watch)]).toEqual(['OUTDATED', 'OUTDATED'])
})
