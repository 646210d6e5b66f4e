import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** An empty home folder for one browser. */
export function makeHome() {
  return mkdtemp(join(tmpdir(), 'loadway-browser-'))
}

/** Starts a browser or its driver. `stop()` ends it with all that it started, and removes its home. */
export function startProcess(program, args, home, env) {
  const child = spawn(program, args, {
    env: { PATH: process.env.PATH, LANG: 'C.UTF-8', HOME: home, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
    // It then leads a group of processes, which can be ended as one.
    detached: true,
  })
  const exited = once(child, 'exit')

  async function stop() {
    process.kill(-child.pid, 'SIGKILL')
    await exited
    await rm(home, { recursive: true, force: true, maxRetries: 5 })
  }

  return { stderr: child.stderr.resume(), stop }
}
