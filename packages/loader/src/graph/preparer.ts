import type { CompileHost, Position, Warning } from '../compile/compiled-file.ts'
import { decodeText } from '../handlers/decode-text.ts'
import { blame, type FileRecord } from './file-record.ts'
import type { FileTable } from './file-table.ts'
import { Finder } from './finder.ts'
import {
  type AnyHandler,
  type HandlerRegistry,
  instantiateHandler,
  precompiled,
} from '../handlers/handler-registry.ts'
import type { HandlerContext } from '../handlers/handler.ts'
import { Fault, formatPlace } from '../load-error.ts'
import type { Content, Source } from '../network/source.ts'
import { Unit, type UnitParts } from '../link/unit.ts'

/** Loads a request for a file that waits for it. A relative request starts at `from`, by default that file. */
export type LoadFor = (request: string, owner: FileRecord, from?: string) => Promise<FileRecord>

function warn(filename: string, warning: Warning): void {
  console.warn(`[Loadway] ${formatPlace(warning.filename ?? filename, warning)}: ${warning.message}`)
}

function textOf(content: Content): string {
  const { data = '' } = content
  return typeof data === 'string' ? data : (content.text ??= decodeText(data))
}

/** Takes a file from its path to its handler's result: fetch, scan, handle. It runs no script. */
export class Preparer {
  readonly #table: FileTable
  readonly #source: Source
  readonly #handlers: HandlerRegistry
  readonly #loadFor: LoadFor
  readonly #finder: Finder
  readonly #download = (record: FileRecord): Promise<Content> => this.#fetch(record)

  constructor(table: FileTable, source: Source, handlers: HandlerRegistry, loadFor: LoadFor) {
    this.#table = table
    this.#source = source
    this.#handlers = handlers
    this.#loadFor = loadFor
    this.#finder = new Finder(table)
  }

  /**
   * The records of what the page, or the file `owner`, is about to load. Where a file turns out to have another
   * name, its item is replaced.
   */
  ask(requests: readonly string[], owner?: FileRecord, base = owner?.base): FileRecord[] {
    const records: FileRecord[] = []
    requests.forEach((request, index) => {
      this.#finder.follow(request, owner, base, (record) => {
        records[index] = record
        if (owner) owner.loads.add(record)
        else this.#table.styles.noteRoot(request, record)
      })
    })
    return records
  }

  /** Starts the download of some requests and of all that they need. `eager` lets packages load, which runs them. */
  prefetch(requests: string[], from: FileRecord | undefined, eager: boolean): void {
    for (const request of requests) {
      try {
        const record = this.#table.resolve(request, from)
        const entry = record.provider ? undefined : this.#handlers.find(record.filename, record.query)?.[1]
        if (record.state !== 'loading') continue
        if (record.provider && eager) void this.prepare(record)
        if (typeof entry === 'string') this.prefetch([entry], undefined, eager)
        if (entry && (entry as AnyHandler).accepts !== 'url')
          this.#finder.prefetch(request, from?.base, record, (each) => this.#fetch(each, eager))
      } catch {
        // This is only a head start. The load itself reports what is wrong.
        if (from?.failure) return
      }
    }
  }

  /** Brings a record out of the `loading` state, once. */
  prepare(record: FileRecord): Promise<void> {
    return (record.ready ??= this.#handle(record).catch(async (failure: unknown) => {
      const cause = await this.#finder
        .replace(record, failure, this.#download)
        .catch((error: unknown) => error)
      const { line, column } = Object(cause) as Partial<Position>
      const error = blame(record, cause, (text) =>
        record.provider
          ? new Fault('EVALUATION_FAILED', `${text} Check the package and its import map entry.`, { cause })
          : new Fault('HANDLER_FAILED', `Its handler threw ${text} Correct the file or the handler.`, {
              line,
              column,
              cause,
            }),
      )
      this.#table.fail(record, error)
    }))
  }

  #fetch(record: FileRecord, eager = true): Promise<Content> {
    if (record.content) return record.content
    const { filename, query } = record
    let followed = new Set<string>()
    const follow = (requests: string[] = []): void => {
      if (!record.failure)
        this.prefetch(
          requests.filter((request) => !followed.has(request)),
          record,
          eager,
        )
      followed = new Set(requests)
    }
    record.content = this.#source.read(filename, /^\?(?:raw|url)$/.test(query) ? '' : query)
    // A failed head start is dropped, so that the load that needs the file asks again.
    record.content.catch(() => record.ready ?? (record.content = undefined))
    record.content.then((content) => this.#scan(record, content)).then(follow, () => {})
    if (query !== '?raw') void this.#source.recall?.(filename).then(follow)
    return record.content
  }

  async #scan(record: FileRecord, content: Content): Promise<string[] | undefined> {
    const { filename, query } = record
    record.base = content.landedAt ?? filename
    const { data, unit } = content
    const handler = this.#handlers.find(filename, query)?.[1] as AnyHandler | undefined
    if (handler === precompiled) {
      this.#finder.learn(unit?.endings ?? {}, filename)
      return unit?.dependencies.flatMap(({ request, optional }) =>
        optional || unit.packages?.[request] ? [] : [request],
      )
    }
    if (!handler?.scan || data === undefined) return undefined
    const text = textOf(content)
    // On a cache hit the handler is not asked, since it would start to download its compiler.
    return (await this.#source.recall?.(filename, text)) ?? handler.scan(filename, text)
  }

  async #handle(record: FileRecord): Promise<void> {
    if (record.provider) return record.provider()
    const { filename, query } = record
    const found = this.#handlers.find(filename, query)
    if (!found || /^\?(?:inline|(?:shared)?worker)\b/.test(query)) {
      const reason = found
        ? `"${query}" is not supported. Use ?raw for its text or ?url for its URL.`
        : `No handler takes "${/\.[^./]*$/.exec(filename)}". Add one to "handlers" in environment.js or with ` +
          'loader.registerExtension(); if it is a script, write its extension out.'
      throw new Fault('UNKNOWN_EXTENSION', reason)
    }
    const fetching = (found[1] as AnyHandler).accepts === 'url' ? undefined : this.#fetch(record)
    const handler = await this.#resolveHandler(found, record)
    const content: Content =
      handler.accepts === 'url' ? { data: this.#source.url(filename) } : await fetching!
    record.hasArrived = true
    record.guesses.length = 0
    if (content.verify) await content.verify()
    const result =
      handler === precompiled && content.unit
        ? new Unit(content.unit)
        : await this.#invoke(handler, record, filename, content)
    if (result instanceof Unit) await this.#link(record, result.parts)
    else record.settle(result)
    // The mark that it was fetched stays; the bytes need not.
    record.content = Promise.resolve({})
  }

  async #resolveHandler(
    [extension, entry]: [string, AnyHandler | string],
    owner: FileRecord,
  ): Promise<AnyHandler> {
    if (typeof entry !== 'string') return entry
    const { value } = await this.#loadFor(entry, owner, '')
    // Files that waited together share one instance.
    const current = this.#handlers.find(extension)![1]
    if (typeof current !== 'string') return current
    const handler = instantiateHandler(value, extension)
    this.#handlers.set(extension, handler)
    return handler
  }

  #invoke(
    handler: AnyHandler,
    record: FileRecord,
    filename: string,
    content: Content,
    wantsText = false,
  ): unknown {
    const { data } = content
    if (data === undefined) {
      throw new Fault(
        'NOT_IN_BUILD',
        'The build holds it only compiled. Name its handler in environment.js and build again.',
      )
    }
    const bytes = (): Uint8Array => (typeof data === 'string' ? new TextEncoder().encode(data) : data)
    const file = handler.accepts === 'bytes' ? bytes() : textOf(content)
    const base = filename === record.filename ? record.base : filename
    const load = async <T>(path: string): Promise<T> => (await this.#loadFor(path, record, base)).value as T
    const context: HandlerContext = {
      ...(wantsText && { wantsText }),
      load,
      read: (path) => load(`${path.replace(/\?.*/, '')}?raw`),
      url: (path) => this.#source.url(this.#table.locate(path, base)[0]),
      warn: (message, position) => warn(filename, { ...position, message }),
      compile: async (compiler) =>
        new Unit(await this.#source.compile!(filename, file as string, compiler, this.#host(record))),
    }
    return handler.handle(filename, file, context)
  }

  #host(record: FileRecord): CompileHost {
    const read = (filename: string): Promise<FileRecord> => this.#loadFor(`${filename}?raw`, record, '')
    return {
      settings: this.#table.settings,
      read: async (filename) => (await read(filename)).value as string,
      find: async (...paths) => {
        const filename = await this.#finder.firstText(paths, this.#download)
        return filename && (await read(filename)).filename
      },
      preprocess: async (extension, filename, text) => {
        const found = this.#handlers.find(extension)
        if (!found) return undefined
        const result = await this.#invoke(
          await this.#resolveHandler(found, record),
          record,
          filename,
          { data: text },
          true,
        )
        if (typeof result === 'string') return result
        throw new Fault(
          'INVALID_HANDLER',
          `The handler of "${extension}" must return the compiled text as a string.`,
        )
      },
    }
  }

  async #link(record: FileRecord, unit: UnitParts): Promise<void> {
    record.unit = unit
    for (const warning of unit.warnings ?? []) warn(record.filename, warning)
    if (unit.styles?.length) await this.#table.styles.prepare()
    // A bare name that is no package is one of Node's own, such as `fs`.
    const optional = unit.dependencies.filter(
      ({ request, optional }) => optional && (request.includes('/') || this.#table.findName(request, record)),
    )
    await Promise.all(
      optional.map(({ request }) =>
        this.#loadFor(request, record).catch((error) => record.misses.set(request, error)),
      ),
    )
    if (record.failure) return
    for (const { request, optional } of unit.dependencies) {
      if (optional) continue
      this.#finder.follow(request, record, record.base, (needed) => {
        const guessed = record.needs.get(request)
        record.needs.set(request, needed)
        needed.importers.add(record)
        if (guessed && ![...record.needs.values()].includes(guessed)) guessed.importers.delete(record)
      })
    }
    record.state = 'linked'
  }
}
