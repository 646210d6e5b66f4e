import type { Application, ExtensionHost } from '@loadway/kernel'
import { type Fault, LoadError } from '@loadway/loader'
import type { ComponentOptions, HMRRuntime } from 'vue'
import type { DevSource } from './dev-source.ts'

// The value of a CSS module is its class names, which its importers have copied.
const IN_PLACE = /\.vue$|(?<!\.module)\.css$/i

function stylesOf(filename: string, root: Element): HTMLElement[] {
  const trees = new Set([document, root.getRootNode() as ParentNode])
  const styles = [...trees].flatMap((tree) => [...tree.querySelectorAll<HTMLElement>('style[data-loadway]')])
  return styles.filter(({ dataset }) => dataset.loadway === filename)
}

function closeOverlay(): void {
  for (const overlay of document.querySelectorAll<HTMLElement & { close(): void }>('vite-error-overlay')) {
    overlay.close()
  }
}

/** With the same logic, the instances keep their state. */
function replaceComponent(current: ComponentOptions, next: ComponentOptions, hasSameLogic: boolean): boolean {
  const { __VUE_HMR_RUNTIME__: runtime } = globalThis as { __VUE_HMR_RUNTIME__?: HMRRuntime }
  const id: string | undefined = next.__hmrId
  if (!runtime || !id) return false
  runtime.createRecord(id, current)
  if (hasSameLogic) runtime.rerender(id, next.render)
  else runtime.reload(id, next)
  // Vue's record may be of an object from before the file was last forgotten.
  Object.assign(current, hasSameLogic ? { render: next.render } : next)
  return true
}

/** Applies the edits of one app's files, each with as little loss of state as it allows. */
export class HotUpdates {
  readonly #host: ExtensionHost
  readonly #app: Application
  readonly #source: DevSource
  #queue = Promise.resolve()
  #swaps = 0

  constructor(host: ExtensionHost, source: DevSource) {
    this.#host = host
    this.#app = host.app
    this.#source = source
  }

  /** Takes the loader paths of files that have changed. */
  apply(filenames: string[]): void {
    this.#queue = this.#queue.then(() => this.#apply(filenames)).catch(console.error)
  }

  async #apply(filenames: string[]): Promise<void> {
    closeOverlay()
    const inPlace = filenames.filter(
      (filename) => IN_PLACE.test(filename) && this.#source.running.has(filename),
    )
    const forgotten = this.#forget(filenames.filter((filename) => !inPlace.includes(filename)))
    for (const filename of inPlace)
      if (!(await this.#swap(filename))) forgotten.push(...this.#forget([filename]))

    if (forgotten.some((filename) => this.#runsOnce(filename))) location.reload()
    else if (forgotten.some((filename) => this.#definesRoutes(filename))) await this.#app.reloadModules()
    else if (forgotten.length > 0 || this.#host.root.querySelector('[data-loadway-error]'))
      await this.#app.reload()
  }

  #definesRoutes(filename: string): boolean {
    return this.#host.modules.some(({ path, manifest, registration }) =>
      filename.startsWith(`${path}/${manifest.controllers ? '' : (registration.manifest ?? 'manifest.')}`),
    )
  }

  /** Whether the app takes the file in only when it starts. */
  #runsOnce(filename: string): boolean {
    const { pluginNamespace, handlers = {} } = this.#host.environment
    const isHandler = Object.values(handlers).some((path) =>
      `${filename}.`.startsWith(`${String(path).replace(/^\.?\//, '')}.`),
    )
    return filename === 'environment.js' || filename.startsWith(`${pluginNamespace}/`) || isHandler
  }

  /** A swapped file has a record for each version, and only the first knows its importers; so names are followed. */
  #forget(filenames: string[]): string[] {
    const forgotten = new Set<string>()
    const waiting = new Set(filenames)
    for (const filename of waiting) {
      for (const other of this.#app.loader.invalidate(filename)) {
        forgotten.add(other)
        waiting.add(other)
      }
    }
    return [...forgotten]
  }

  /**
   * Loads the new version beside the old one, which every importer holds, and then makes the old one like it.
   * Gives `false` if the file has to be loaded afresh instead.
   */
  async #swap(filename: string): Promise<boolean> {
    const { loader } = this.#app
    const content = await this.#source.read(filename, '').catch(() => {})
    try {
      if (!content?.unit) return false
    } catch (fault) {
      // The page keeps the old version, and its state, until the mistake is corrected.
      this.#source.report(new LoadError(fault as Fault, [filename]))
      return true
    }

    const logic = this.#source.running.get(filename)
    const oldStyles = stylesOf(filename, this.#host.root)
    const current = await loader.load<ComponentOptions>(filename)
    const next = await loader.load<ComponentOptions>(`${filename}?hot=${++this.#swaps}`).catch(() => {})
    if (!next) return false
    for (const style of oldStyles) style.remove()
    return (
      /\.css$/i.test(filename) ||
      replaceComponent(current, next, logic === this.#source.running.get(filename))
    )
  }
}
