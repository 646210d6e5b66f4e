import type { Handler } from '@loadway/loader'
import { scanComponent } from './scan-component.ts'

// A head start that fails is tried again, and reported, by the load that needs it.
const ignore = (): void => {}

interface Scheduler {
  postTask(task: () => void, options: { priority: string }): unknown
}

/** Lets files that have arrived be scanned first, so that compiling one never holds up a request for another. */
function afterArrivals(): Promise<void> | undefined {
  const { scheduler } = globalThis as { scheduler?: Partial<Scheduler> }
  return (
    scheduler?.postTask &&
    new Promise((resolve) => {
      scheduler.postTask!(resolve, { priority: 'background' })
      // A page that is never idle would never run that task.
      setTimeout(resolve, 200)
    })
  )
}

/** Starts the download of the small compiler. */
export function preloadCompiler(): void {
  import('./compilers.ts').catch(ignore)
}

/** The handler of `.vue` files. A compiler is fetched only for a file that is not in the cache. */
export const vueHandler: Handler = {
  scan(_filename, text) {
    const { requests, setup } = scanComponent(text)
    preloadCompiler()
    if (setup) import('./compilers.ts').then((compilers) => compilers.loadSetupCompiler(setup)).catch(ignore)
    return requests
  },
  handle: (_filename, _text, context) =>
    context.compile(async (...input) => {
      const { compileVue } = await import('./compilers.ts')
      await afterArrivals()
      return compileVue(...input)
    }),
}
