#!/usr/bin/env node
import { run } from './cli/run.ts'

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

// An app's settings and manifests were written for a browser, so what they start in passing may fail here.
process.on('unhandledRejection', (reason) =>
  console.error(`loadway: warning: a promise was rejected: ${reason}`),
)
process.on('uncaughtException', (error) => {
  console.error(`loadway: ${process.env.LOADWAY_STACK ? error.stack : error}`)
  process.exit(1)
})

const code = await run(process.argv.slice(2))
// An app's manifest may have started a timer, which must not keep the command alive.
if (code !== undefined) process.stderr.write('', () => process.stdout.write('', () => process.exit(code)))
