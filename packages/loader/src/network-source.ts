import type { CompiledFile, CompileHost, Compiler } from './compiled-file.ts'
import { assertEvalAllowed, evaluateScript } from './evaluate.ts'
import { type Fetch, Fetcher } from './fetcher.ts'
import { FileCache, type HostCall } from './file-cache.ts'
import { hash } from './hash.ts'
import { HeadStart } from './head-start.ts'
import { importMapPackages } from './import-map.ts'
import { encodePath, fileUrl, isUrl } from './paths.ts'
import type { Content, LoaderSettings, Source } from './source.ts'
import type { UnitParts } from './unit.ts'

/** How a loader fetches. */
export interface LoaderOptions {
  /** Used in place of the global `fetch`, for instance to add an Authorization header. */
  fetch?: Fetch
  /** Milliseconds that a request may go without progress. The default is 20,000. */
  timeout?: number
  /**
   * Finds packages in place of the page's import map, in Node.
   * @internal
   */
  findPackage?: Source['findPackage']
}

function pageUrl(): string {
  const url = globalThis.document?.baseURI ?? ''
  return /^(?!about:|data:|blob:)./.test(url) ? url : 'file:///'
}

async function ask(
  host: CompileHost,
  method: keyof CompileHost,
  args: string[],
): Promise<string | undefined> {
  return (host[method] as (...args: string[]) => Promise<string | undefined>)(...args)
}

const hashAnswer = (answer: string | undefined): string => (answer === undefined ? '' : hash(answer))

async function answersAsBefore(host: CompileHost, calls: HostCall[]): Promise<boolean> {
  const answers = calls.map(([method, args]) => ask(host, method, args).then(hashAnswer, () => 'failed'))
  return (await Promise.all(answers)).every((answer, index) => answer === calls[index]![2])
}

/** A host that notes each call in `calls`. */
function recording(host: CompileHost, calls: HostCall[]): CompileHost {
  const record = async (method: keyof CompileHost, args: string[]): Promise<string | undefined> => {
    const call: HostCall = [method, args, 'failed']
    calls.push(call)
    const answer = await ask(host, method, args)
    call[2] = hashAnswer(answer)
    return answer
  }
  return {
    read: (...args) => record('read', args) as Promise<string>,
    preprocess: (...args) => record('preprocess', args),
  }
}

/** The source of an app without a build: it fetches files, compiles them here, and caches the results by content. */
export class NetworkSource implements Source {
  readonly findPackage: Source['findPackage']
  /** Finds the packages of `loadway add`, once environment.js has named some. */
  findAdded: Source['findPackage'] | undefined
  readonly headStart: HeadStart
  readonly #base: string
  readonly #page = pageUrl()
  /** The absolute URL of the base path. */
  readonly #folder: string
  readonly #fetcher: Fetcher
  readonly #cache: FileCache
  /** The hashes of environment.js and of what it needs, until it has been applied. */
  #early: Map<string, string> | undefined = new Map()
  /** Cached files that a head start has made runnable. None of their code has run. */
  readonly #ready = new WeakMap<CompiledFile, Promise<UnitParts>>()
  #version: string | undefined
  #evalAllowed = false

  constructor(basePath = '', options: LoaderOptions = {}) {
    const mapped = importMapPackages()
    this.findPackage = options.findPackage ?? ((name) => mapped(name) ?? this.findAdded?.(name))
    this.#base = basePath.replace(/(?<=[^/])$/, '/')
    this.#folder = new URL(this.#base || '.', this.#page).href
    this.#fetcher = new Fetcher(options.fetch, options.timeout)
    this.#cache = new FileCache(this.#folder)
    this.headStart = new HeadStart(
      this.#cache,
      (filename, query) => this.#download(filename, query),
      (filename) => this.#prepare(filename),
    )
  }

  url(filename: string): string {
    return fileUrl(filename, this.#folder)
  }

  async read(filename: string, query: string): Promise<Content> {
    const key = filename + query
    const version = this.#version
    const started = this.headStart.take(filename, query)
    const kept = this.#cache.get(key)
    const entry = version ? await kept : undefined
    if (entry?.bytes && entry.version === version) return { data: entry.bytes.slice() }

    const data = await (started ?? this.#download(filename, query))
    this.#early?.set(key, hash(data))
    if (version) void this.#cache.update(key, { version, bytes: data.slice() })
    else this.forget(key)
    return { data }
  }

  async compile(filename: string, text: string, compiler: Compiler, host: CompileHost): Promise<UnitParts> {
    this.#assertEvalAllowed()
    const from = hash(text)
    const kept = (await this.#cache.get(filename))?.compiled
    if (kept?.from === from && (await answersAsBefore(host, kept.calls)))
      return this.#ready.get(kept.file) ?? this.#evaluate(filename, kept.file)

    const calls: HostCall[] = []
    const file = await compiler(filename, text, recording(host, calls))
    const unit = await this.#evaluate(filename, file)
    void this.#cache.update(filename, { compiled: { from, calls, file } })
    return unit
  }

  async recall(filename: string, text?: string): Promise<string[] | undefined> {
    const kept = (await this.#cache.get(filename))?.compiled
    if (!kept || (text !== undefined && kept.from !== hash(text))) return undefined
    const reads = kept.calls.filter(([method, , answer]) => method === 'read' && answer !== 'failed')
    const needs = kept.file.dependencies.filter(({ optional }) => !optional)
    return [...needs.map(({ request }) => request), ...reads.map(([, [path]]) => `${path}?raw`)]
  }

  /** Drops the stored copy of a file. Its compiled form stays, since that is only ever used for the same text. */
  forget(filename: string): void {
    void this.#cache.get(filename).then((entry) => {
      if (entry?.bytes) return this.#cache.update(filename, { bytes: undefined, version: undefined })
    })
  }

  configure({ cache, timeout }: LoaderSettings): void {
    if (timeout) this.#fetcher.timeout = timeout
    if (this.#early && cache === 'version') this.#version = hash([...this.#early.values()].sort().join())
    this.#early = undefined
  }

  /** Whether this browser has compiled none of the app's files yet. */
  isCold(): Promise<boolean> {
    return this.#cache.isEmpty()
  }

  close(): void {
    this.headStart.stop()
    this.#cache.close()
  }

  #assertEvalAllowed(): void {
    if (!this.#evalAllowed) assertEvalAllowed()
    this.#evalAllowed = true
  }

  async #prepare(filename: string): Promise<void> {
    const file = (await this.#cache.get(filename))?.compiled?.file
    if (!file) return
    this.#assertEvalAllowed()
    const unit = this.#evaluate(filename, file)
    this.#ready.set(file, unit)
    await unit
  }

  #download(filename: string, query: string): Promise<Uint8Array> {
    // The page may have moved with pushState since the loader was made; the files have not.
    const address =
      pageUrl().split('#')[0] === this.#page.split('#')[0] ? this.#address(filename) : this.url(filename)
    return this.#fetcher.get(filename, address + query)
  }

  #address(filename: string): string {
    return (isUrl(filename) ? '' : this.#base) + encodePath(filename)
  }

  async #evaluate(filename: string, file: CompiledFile): Promise<UnitParts> {
    const scripts = file.scripts.map((script, index) => {
      // Generated scripts get a name of their own, so that DevTools shows the user's text under the file's URL.
      const url = this.url(script.filename ?? filename) + (index > 0 ? `?generated=${index}` : '')
      return evaluateScript(script, url)
    })
    return { ...file, scripts: await Promise.all(scripts) }
  }
}
