import { setTimeout as sleep } from 'node:timers/promises'

const PAUSE = 20

/** Calls `attempt` until it gives something, and gives that. A failure is only a reason to ask again. */
export async function waitFor(subject, timeout, attempt) {
  const deadline = Date.now() + timeout
  let cause
  while (Date.now() < deadline) {
    const result = await attempt().catch((error) => void (cause = error))
    if (result) return result
    await sleep(PAUSE)
  }
  throw new Error(`Waited ${timeout} ms for ${subject}`, { cause })
}
