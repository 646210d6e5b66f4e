import { ROOT_ATTRIBUTE } from '@loadway/kernel/navigation/links'
import { pageUrlOf } from '@loadway/kernel/navigation/url-parts'
import { type Content, Fault, type LoaderOptions, type LoaderSettings } from '@loadway/loader'
import { fileUrl } from '@loadway/loader/paths'
import { folderUrl, projectPath } from './addresses.ts'
import type { DeliveredSource, Delivery } from './delivery.ts'
import { importAgain, isDownloadFailure, recover } from './recovery.ts'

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
}

/** Takes files from the chunks of a build. */
class ChunkSource implements DeliveredSource {
  prefetching = false
  /** The address of the navigation that is under way, for a reload to complete. */
  destination: (() => string | false) | undefined
  readonly #table: ChunkTable
  readonly #folder: string
  readonly #options: LoaderOptions
  readonly #files = new Map<string, Content>()
  readonly #batches = new Map<string, Import<Files>[]>()
  readonly #imports = new Map<Import<unknown>, Promise<void>>()
  #importing = 0

  constructor(table: ChunkTable, basePath: string, options: LoaderOptions) {
    this.#table = table
    this.#folder = folderUrl(basePath)
    this.#options = { ...options }
    this.#addFiles(table.boot)
    this.#addBatches(table.batches)
    addEventListener('vite:preloadError', this)
  }

  url(filename: string): string {
    return fileUrl(filename, this.#folder)
  }

  async read(filename: string, query: string): Promise<Content> {
    const { prefetching } = this
    const url = this.url(filename)
    const path = projectPath(url, this.#table.root)
    if (!this.#files.has(path)) {
      await this.#download(path).catch(async (error: unknown) => {
        if (!prefetching) await this.report(error)
        throw error
      })
    }
    const content = this.#files.get(path)
    if (content) return content
    if (/\.([cm]?[jt]s|vue)$/i.test(filename)) {
      const reason =
        'The build holds no such file. Check the path and its letter case. For a package, give load() its name as a literal.'
      throw new Fault('NOT_FOUND', reason)
    }
    // Data needs no compiling, so it may as well come from the server.
    const { Fetcher } = await import('@loadway/loader/fetcher')
    return { data: await new Fetcher(this.#options.fetch, this.#options.timeout).get(filename, url + query) }
  }

  findPackage(name: string): (() => Promise<object>) | undefined {
    const { packages, root } = this.#table
    const found = Object.hasOwn(packages, name) ? packages[name] : undefined
    return typeof found === 'string' ? () => import(/* @vite-ignore */ new URL(found, root).href) : found
  }

  configure({ timeout }: LoaderSettings): void {
    if (timeout) this.#options.timeout = timeout
  }

  report(error: unknown): Promise<void> {
    const { cause, details } = error as Fault
    return recover(cause ?? details?.cause, this.#table.build, this.destination)
  }

  /** Hears of any other chunk that fails: a package, or a part of the framework that loads on first use. */
  handleEvent({ payload }: Event & { payload?: unknown }): void {
    if (!this.#importing) void recover(payload, this.#table.build, this.destination)
  }

  close(): void {
    removeEventListener('vite:preloadError', this)
  }

  #addFiles(files: Files): void {
    for (const [path, content] of Object.entries(files)) this.#files.set(path, content)
  }

  #addBatches(batches: Batch[]): void {
    for (const [paths, chunks] of batches) for (const path of paths) this.#batches.set(path, chunks)
  }

  async #download(path: string): Promise<void> {
    const { more } = this.#table
    if (more && !this.#batches.has(path)) await this.#importOnce(more, (batches) => this.#addBatches(batches))
    const chunks = this.#batches.get(path) ?? []
    await Promise.all(chunks.map((chunk) => this.#importOnce(chunk, (files) => this.#addFiles(files))))
  }

  #importOnce<T>(chunk: Import<T>, take: (value: T) => void): Promise<void> {
    const imported = this.#imports.get(chunk) ?? this.#import(chunk).then(take)
    this.#imports.set(chunk, imported)
    imported.catch(() => this.#imports.delete(chunk))
    return imported
  }

  async #import<T>(chunk: Import<T>): Promise<T> {
    const { timeout = 20_000 } = this.#options
    let timer: ReturnType<typeof setTimeout> | undefined
    const stalled = new Promise<never>((_resolve, reject) => {
      const reason = `Its chunk did not arrive in ${timeout} ms. Check the server, or raise "timeout".`
      timer = setTimeout(() => reject(new Fault('TIMEOUT', reason)), timeout)
    })
    this.#importing++
    try {
      return (await Promise.race([chunk(), stalled])).default
    } catch (cause) {
      if (cause instanceof Fault) throw cause
      if (!isDownloadFailure(cause)) {
        throw new Fault('EVALUATION_FAILED', `A package that it imports threw ${cause}.`, { cause })
      }
      const value = await importAgain<T>(cause)
      if (value) return value
      throw new Fault('NETWORK_ERROR', `${cause} Check the connection, then try again.`, { cause })
    } finally {
      this.#importing--
      clearTimeout(timer)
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
      ({ app, root }) => {
        if (!(source instanceof ChunkSource) || root.getAttribute(ROOT_ATTRIBUTE) !== 'hash') return
        // The address changes only as a page goes in, which is too late for one whose chunk is gone.
        app.beforeEach((to) => {
          source.destination = () => app.pending && pageUrlOf(to.getUrl())
        })
      },
  }
}
