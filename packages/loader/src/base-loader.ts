import type { FileRecord } from './graph/file-record.ts'
import { FileTable } from './graph/file-table.ts'
import { GraphWalk, type Steps } from './graph/graph-walk.ts'
import { HandlerRegistry, instantiateHandler } from './handlers/handler-registry.ts'
import type { HandlerOrClass } from './handlers/handler.ts'
import { Linker } from './link/linker.ts'
import { Fault, LoadError } from './load-error.ts'
import { Recovery } from './network/recovery.ts'
import { isRelative, resolveFilename } from './paths.ts'
import { type LoadFor, Preparer } from './graph/preparer.ts'
import type { LoaderSettings, Source } from './network/source.ts'
import type { StyleSheets } from './styles/style-sheets.ts'

/** Loads files and what they `use()`, from whatever source it is given. */
export class BaseLoader {
  /**
   * Loads the page afresh, after a failure that this cures. It gives `false` to decline.
   * @internal
   */
  onOutdated = (): boolean => {
    location.reload()
    return true
  }
  readonly #source: Source
  readonly #recovery: Recovery
  readonly #table: FileTable
  readonly #handlers = new HandlerRegistry()
  readonly #preparer: Preparer
  readonly #steps: Steps

  /** @internal */
  constructor(basePath: string | undefined, source: Source) {
    const loadFor: LoadFor = async (request, owner, from) => {
      const records = this.#preparer.ask([request], owner, from)
      await this.#walk(records, owner)
      const record = records[0]!
      record.readers.add(owner)
      if (record.query === '?raw') owner.texts.add(record)
      return record
    }
    this.#source = source
    this.#recovery = new Recovery(source, () => this.onOutdated())
    this.#table = new FileTable(Boolean(basePath), source)
    this.#preparer = new Preparer(this.#table, source, this.#handlers, loadFor)
    const linker = new Linker(this.#table, source, loadFor)
    this.#steps = {
      prepare: (record) => this.#preparer.prepare(record),
      execute: (record) => linker.execute(record),
    }
  }

  /**
   * The style sheets of the loaded files.
   * @internal
   */
  get styles(): StyleSheets {
    return this.#table.styles
  }

  /** The value of a file. It is fetched and evaluated once, however often it is asked for. */
  async load<T = unknown>(path: string): Promise<T> {
    return (await this.bulkLoad([path]))[0] as T
  }

  /** The values of several files, fetched together, in the order of their paths. */
  async bulkLoad<T extends unknown[] = unknown[]>(paths: readonly string[]): Promise<T> {
    for (const path of paths) this.#assertFromBase(path)
    const records = this.#preparer.ask(paths)
    await this.#walk(records)
    return records.map(({ value }) => value) as T
  }

  /** Downloads a file and all that it needs, and runs none of them. A failure waits for the real load. */
  prefetch(path: string): void {
    this.#preparer.prefetch([path], undefined, false)
  }

  /** The loader path that `path` means when the file `from` names it. */
  resolveFilename(path: string, from: string): string {
    return resolveFilename(path, from)
  }

  /** The absolute URL of a loader path, for an image or a download. */
  url(path: string): string {
    const [filename, query] = this.#table.locate(path)
    return this.#source.url(filename) + query
  }

  /** Makes `use(name)` give a value. With a file's path as the name, it replaces that file. */
  define(name: string, value: unknown): void {
    this.#table.defined.set(this.#table.locate(name)[0], value)
  }

  /** Adds the handler of an extension, or overrides a built-in one. `''` is the class handler. */
  registerExtension(extension: string, handler: HandlerOrClass): void {
    this.#register(extension, handler, extension)
  }

  /** Takes the loaded files' styles out of the page and forgets the files. */
  destroy(): void {
    this.#table.clear()
    this.#source.close?.()
  }

  /** Applies the settings of environment.js. A `Bootstrap` does so by itself. */
  async configure(settings: LoaderSettings): Promise<void> {
    this.#table.configure(settings)
    this.#source.configure?.(settings)
    const entries = Object.entries(settings.handlers ?? {})
    // A handler that overrides another may need that other to load, so it cannot wait for its first use.
    const overriding = entries.filter(([extension, path]) => {
      const atOnce = typeof path !== 'string' || !extension || this.#handlers.find(extension)
      if (!atOnce) this.#handlers.set(extension, path)
      return atOnce
    })
    const loaded = await Promise.all(
      overriding.map(([, path]) => (typeof path === 'string' ? this.load(resolveFilename(path, '')) : path)),
    )
    overriding.forEach(([extension, path], index) => this.#register(extension, loaded[index], String(path)))
  }

  /**
   * Adds a built-in, such as `Routing/Route`, under each of the framework's names.
   * @internal
   */
  provide(name: string, get: () => unknown): void {
    this.#table.providers.set(`Loadway/${name}`, { get })
  }

  /**
   * Adds a built-in package, such as `vue`.
   * @internal
   */
  providePackage(name: string, get: () => object | Promise<object>): void {
    this.#table.providers.set(name, { get, isPackage: true })
  }

  /**
   * Adds a built-in handler.
   * @internal
   */
  addDefaultHandler(extension: string, handler: HandlerOrClass): void {
    this.#handlers.set(extension, handler)
  }

  /**
   * The handler of an extension, or the path of one that has not loaded yet.
   * @internal
   */
  handlerOf(extension: string): unknown {
    return this.#handlers.find(extension)?.[1]
  }

  /**
   * The namespace of a built-in package, or a promise of it.
   * @internal
   */
  builtInPackage(name: string): unknown {
    return this.#table.providers.get(name)?.get()
  }

  /**
   * Forgets a file that has changed, and by default all that need it. Gives their names.
   * @internal
   */
  invalidate(filename: string, importersToo = true): string[] {
    const stale = new Set(this.#table.recordsOf(filename))
    for (const record of stale) {
      if (importersToo) for (const importer of [...record.importers, ...record.readers]) stale.add(importer)
    }
    for (const record of stale) this.#table.forget(record)
    return [...stale].map((record) => record.filename)
  }

  /**
   * Has the page loaded afresh if that cures a failure, such as that of a chunk of the framework. It never rejects.
   * @internal
   */
  recover(error: unknown): Promise<void> {
    return this.#recovery.failed(error)
  }

  /**
   * A loaded file and all that it needs.
   * @internal
   */
  protected graphOf(filename: string): Set<FileRecord> {
    const records = new Set(this.#table.recordsOf(filename))
    for (const { needs } of records) for (const needed of needs.values()) records.add(needed)
    return records
  }

  async #walk(records: FileRecord[], owner?: FileRecord): Promise<void> {
    try {
      await new GraphWalk(records, this.#steps, owner).run()
    } catch (error) {
      await this.recover(error)
      throw error
    }
    this.#recovery.review((filename) => this.#table.recordsOf(filename).some(({ state }) => state === 'done'))
  }

  #register(extension: string, handler: unknown, origin: string): void {
    try {
      this.#handlers.set(extension, instantiateHandler(handler, extension))
    } catch (error) {
      throw error instanceof Fault ? new LoadError(error, [origin]) : error
    }
  }

  #assertFromBase(path: string): void {
    if (this.#table.hasBase && isRelative(path)) {
      const reason =
        'load() takes a path from the base path. For a relative one, call resolveFilename(path, from) first.'
      throw new LoadError(new Fault('INVALID_PATH', reason), [path])
    }
  }
}
