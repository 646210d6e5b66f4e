import { type Content, Fault, type LoaderOptions, type LoaderSettings } from '@loadway/loader'
import { Fetcher } from '@loadway/loader/network/fetcher'
import { isImportFailure } from '@loadway/loader/load-error'
import { importModule } from '@loadway/loader/network/import-module'
import { importPackage } from '@loadway/loader/network/import-package'
import { fileUrl } from '@loadway/loader/paths'
import { QuietTimer } from '@loadway/loader/quiet-timer'
import { folderUrl, projectPath } from './addresses.ts'
import type { DeliveredSource, Delivery } from './delivery.ts'
import { type MapRule, remapper } from './map-rules.ts'

type Import<T> = () => Promise<{ default: T }>

/** Files by their paths in the project. */
export type Files = Record<string, Content>

/** Some files, and the chunks that hold them and all that they need. */
export type Batch = [paths: string[], chunks: Import<Files>[]]

/** What a build says of itself. */
export interface ChunkTable extends Pick<Delivery, 'root' | 'apps' | 'compiled'> {
  /** The URL of the chunk that holds this table, with a fragment that tells one build from another. */
  build: string
  /** The files that came with it. */
  boot: Files
  batches: Batch[]
  /** In a large app, the batches of the files that are seldom asked for by name. */
  more?: Import<Batch[]>
  /** The packages that load on demand: an import, or the URL of one that the build does not hold. */
  packages: Record<string, string | (() => Promise<object>)>
  rules: MapRule[]
}

/** The import of a chunk, and the URL of the script that holds that import. */
type Chunk<T> = [load: Import<T>, importer: string]

/** The bundler names a chunk only in the text of its import, and WebKit's errors do not name it at all. */
function urlOf([load, importer]: [load: () => unknown, importer: string]): string {
  return new URL(/\bimport\(\s*["'`]([^"'`]+)/.exec(String(load))?.[1] ?? '', importer).href
}

/** Takes files from the chunks of a build. */
class ChunkSource implements DeliveredSource {
  readonly release: string
  readonly remap: DeliveredSource['remap']
  /** Hears of a chunk that fails outside any load: a part of the framework or of a package that loads on first use. */
  onFailure: ((error: unknown) => void) | undefined
  readonly #table: ChunkTable
  readonly #folder: string
  readonly #options: LoaderOptions
  readonly #files = new Map<string, Content>()
  readonly #batches = new Map<string, Chunk<Files>[]>()
  readonly #imports = new Map<Import<unknown>, Promise<void>>()
  /** The timer of each import that is under way. */
  readonly #importing = new Set<QuietTimer>()

  constructor(table: ChunkTable, basePath: string, options: LoaderOptions) {
    this.release = table.build
    this.#table = table
    this.#folder = folderUrl(basePath)
    this.remap = remapper(table.rules, table.root, this.#folder)
    this.#options = { ...options }
    this.#addFiles(table.boot)
    this.#addBatches(table.batches, table.build)
    addEventListener('vite:preloadError', this)
  }

  url(filename: string): string {
    return fileUrl(filename, this.#folder)
  }

  async read(filename: string, query: string): Promise<Content> {
    const url = this.url(filename)
    const path = projectPath(url, this.#table.root)
    if (!this.#files.has(path)) await this.#download(path)
    const content = this.#files.get(path)
    if (content) return content
    if (/\.([cm]?[jt]s|vue)$/i.test(filename)) {
      const reason =
        'The build holds no such file. Check the path and its letter case. For a package, give load() its name as a literal.'
      throw new Fault('NOT_FOUND', reason)
    }
    // Data needs no compiling, so it may as well come from the server.
    return { data: await new Fetcher(this.#options.fetch, this.#options.timeout).get(filename, url + query) }
  }

  findPackage(name: string): (() => Promise<object>) | undefined {
    const { packages, root, build } = this.#table
    const found = Object.hasOwn(packages, name) ? packages[name] : undefined
    if (typeof found === 'string') return () => importPackage(new URL(found, root).href)
    return found && (() => importModule(urlOf([found, build]), { load: () => this.#inTime(found) }))
  }

  configure({ timeout }: LoaderSettings): void {
    if (timeout) this.#options.timeout = timeout
  }

  handleEvent({ payload }: Event & { payload?: unknown }): void {
    if (this.#importing.size === 0) this.onFailure?.(payload)
  }

  close(): void {
    removeEventListener('vite:preloadError', this)
  }

  #addFiles(files: Files): void {
    for (const [path, content] of Object.entries(files)) this.#files.set(path, content)
  }

  #addBatches(batches: Batch[], importer: string): void {
    for (const [paths, imports] of batches) {
      const chunks = imports.map((load): Chunk<Files> => [load, importer])
      for (const path of paths) this.#batches.set(path, chunks)
    }
  }

  async #download(path: string): Promise<void> {
    const { more, build } = this.#table
    if (more && !this.#batches.has(path))
      await this.#importOnce([more, build], (batches) => this.#addBatches(batches, urlOf([more, build])))
    const chunks = this.#batches.get(path) ?? []
    await Promise.all(chunks.map((chunk) => this.#importOnce(chunk, (files) => this.#addFiles(files))))
  }

  #importOnce<T>(chunk: Chunk<T>, take: (value: T) => void): Promise<void> {
    const [load] = chunk
    const imported = this.#imports.get(load) ?? this.#import(chunk).then(take)
    this.#imports.set(load, imported)
    imported.catch(() => this.#imports.delete(load))
    return imported
  }

  async #import<T>(chunk: Chunk<T>): Promise<T> {
    const load = async (): Promise<{ default: T }> => {
      const namespace = await this.#inTime(chunk[0])
      // Such is a 204, which a browser takes for a module.
      if (!namespace.default) throw new TypeError('The module script is empty.')
      return namespace
    }
    try {
      return (await importModule(urlOf(chunk), { load, mayCopy: true, timeout: this.#options.timeout }))
        .default
    } catch (cause) {
      if (cause instanceof Fault || isImportFailure(cause)) throw cause
      throw new Fault('EVALUATION_FAILED', `A package that it imports threw ${cause}.`, { cause })
    }
  }

  async #inTime<T>(load: () => Promise<T>): Promise<T> {
    const { timeout = 20_000 } = this.#options
    let giveUp: (fault: Fault) => void
    const stalled = new Promise<never>((_resolve, reject) => (giveUp = reject))
    const reason = `Its chunk did not arrive in ${timeout} ms. Check the server, or raise "timeout".`
    const timer = new QuietTimer(() => giveUp(new Fault('TIMEOUT', reason)))
    timer.touch(timeout)
    this.#importing.add(timer)
    try {
      const value = await Promise.race([load(), stalled])
      // While chunks arrive, the others may only be waiting for one of the browser's few connections.
      for (const other of this.#importing) other.touch(timeout)
      return value
    } finally {
      this.#importing.delete(timer)
      timer.stop()
    }
  }
}

/** The delivery of a build. */
export function chunkDelivery(table: ChunkTable): Delivery {
  return {
    ...table,
    open: (basePath, options) => new ChunkSource(table, basePath, options),
    extend:
      (source) =>
      ({ app }) => {
        if (source instanceof ChunkSource) source.onFailure = (error) => void app.loader.recover(error)
      },
  }
}
