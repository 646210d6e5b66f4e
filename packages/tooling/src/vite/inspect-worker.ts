import { parentPort, workerData } from 'node:worker_threads'
import { withPageGlobals } from '../analysis/page-globals.ts'
import { inspectHere } from './project/inspect-here.ts'

// The app's code was written for a browser, so some of what it starts is bound to fail here.
process.on('unhandledRejection', () => {})
process.on('uncaughtException', () => {})

await withPageGlobals(() => {
  // Settings often turn `debug` on for localhost, which a build is not meant for.
  Object.assign(globalThis, {
    location: new URL('https://app.invalid/'),
    fetch: () => Promise.reject(new TypeError('A build makes no requests.')),
  })
  return inspectHere(workerData as string, (part) => parentPort?.postMessage(part))
}).catch(() => {})
process.exit()
