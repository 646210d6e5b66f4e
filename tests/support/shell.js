import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { delimiter } from 'node:path'
import { onTestFinished } from 'vitest'

/** A user's environment: nothing of the test runner or of this checkout's node_modules shows through. */
function userEnvironment() {
  const leaks =
    /^(VITEST.*|NODE_ENV|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL|INIT_CWD|GIT_(DIR|INDEX_FILE|WORK_TREE)|FORCE_COLOR|npm_(package|lifecycle).*)$/
  const kept = Object.entries(process.env).filter(([name]) => !leaks.test(name))
  const folders = process.env.PATH.split(delimiter).filter(
    (folder) => !/node_modules[\\/]\.bin$/.test(folder),
  )
  return {
    ...Object.fromEntries(kept),
    PATH: folders.join(delimiter),
    NO_COLOR: '1',
    npm_config_yes: 'true',
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
  }
}

function start(command, cwd, env, detached) {
  const child = spawn(command, {
    cwd,
    shell: true,
    detached,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...userEnvironment(), ...env },
  })
  const running = { child, output: '', closed: once(child, 'close') }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (running.output += data))
  return running
}

/** Runs a command line in a folder and gives what it printed. It rejects, with that, if the command fails. */
export async function sh(cwd, command, env) {
  const running = start(command, cwd, env, false)
  const [code] = await running.closed
  if (code !== 0) throw new Error(`"${command}" exited with ${code}:\n${running.output}`)
  return running.output
}

/** Runs a server until the current test ends, and gives the address that it prints. */
export function serve(cwd, command) {
  // In a process group of its own, so that npm's children end with it.
  const running = start(command, cwd, {}, true)
  onTestFinished(async () => {
    if (running.child.exitCode === null) process.kill(-running.child.pid)
    await running.closed
  })
  return new Promise((resolve, reject) => {
    running.child.stdout.on('data', () => {
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(running.output)?.[0]
      if (url) resolve(url)
    })
    void running.closed.then(() => reject(new Error(`"${command}" ended:\n${running.output}`)))
  })
}
