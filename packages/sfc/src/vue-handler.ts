import type { Handler, HandlerContext } from '@loadway/loader'
import { preloadScriptTools } from '@loadway/loader/compile/compile-script'
import { scanComponent, type SetupCompiler } from './scan-component.ts'

type Compilers = typeof import('./compilers.ts')

// A head start that fails is tried again, and reported, by the load that needs it.
const ignore = (): void => {}

/** Lets the page's other tasks go first, but not for ever. A hidden tab may get a task only once a second. */
function giveWay(): Promise<void> | undefined {
  // A page may have a global of that name.
  const { scheduler } = globalThis
  if (!scheduler?.postTask || globalThis.document?.hidden) return undefined
  const options = [{ priority: 'background' }, { delay: 20 }] as const
  return Promise.race(options.map((each) => scheduler.postTask(ignore, each)))
}

/** The handler of `.vue` files. A compiler is fetched only for a file that is not in the cache. */
export class VueHandler implements Handler {
  #compilers: Compilers | undefined
  /** Each file is compiled in a task of its own. In between, those that have arrived are scanned, and name more. */
  #turn: Promise<void> = Promise.resolve()

  /** Starts the download of the small compiler. */
  preload(setup?: SetupCompiler): void {
    this.#load()
      .then((compilers) => setup && compilers.loadSetupCompiler(setup))
      .catch(ignore)
  }

  scan(_filename: string, text: string): string[] {
    const { requests, setup, typescript } = scanComponent(text)
    this.preload(setup)
    preloadScriptTools(text, { typescript })
    return requests
  }

  handle(_filename: string, _text: string, context: HandlerContext): Promise<unknown> {
    return context.compile(async (...input) => {
      const { compileVue } = await this.#load()
      await (this.#turn = this.#turn.then(giveWay))
      return compileVue(...input)
    })
  }

  async #load(): Promise<Compilers> {
    return (this.#compilers ??= await import('./compilers.ts'))
  }
}
