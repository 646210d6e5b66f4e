import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Environment } from '@loadway/kernel'
import { defaultEnvironment } from '@loadway/kernel/config/load-environment'
import { packageRoot } from '../../package-root.ts'
import type { Problem } from '../problem.ts'

/** A route, as far as a build cares. Files are loader paths. */
export interface RouteSummary {
  name: string
  path: string
  files: string[]
}

/** What running an app's environment.js and manifests tells. */
export interface Inspection {
  /** Its plain data. */
  environment: Environment
  /** Empty if the manifests only run in a browser. */
  routes: RouteSummary[]
  /** What the app asks for before its first page. */
  startFiles: string[]
  /** The mistakes in its route files. */
  problems: Problem[]
  /** What its code threw, which may be a mistake or only the lack of a browser. */
  failure?: string
}

const TIME_LIMIT = 30_000

/**
 * Runs the start of an app in a thread of its own, which keeps its globals, timers, output and rejections out of
 * this process. Where the app's code stops, the answer is what was known by then.
 */
export function inspectApp(root: string): Promise<Inspection> {
  const known: Inspection = { environment: defaultEnvironment(), routes: [], startFiles: [], problems: [] }
  const script = join(packageRoot(), 'dist/inspect-worker.js')
  const worker = new Worker(script, { workerData: root, stdout: true, stderr: true, execArgv: [] })
  const timer = setTimeout(() => worker.terminate(), TIME_LIMIT)
  return new Promise((resolve, reject) => {
    worker.on('message', (part: Partial<Inspection>) => Object.assign(known, part))
    worker.on('error', reject)
    worker.on('exit', () => {
      clearTimeout(timer)
      resolve(known)
    })
  })
}
