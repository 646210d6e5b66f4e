import type { Handler } from '@loadway/loader'
import { scanComponent } from './scan-component.ts'

// A head start that fails is tried again, and reported, by the load that needs it.
const ignore = (): void => {}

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
    context.compile(async (...input) => (await import('./compilers.ts')).compileVue(...input)),
}
