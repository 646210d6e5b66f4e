import type { CompiledFile, CompileHost, Compiler } from '../compile/compiled-file.ts'
import { assertEvalAllowed, evaluateScript } from '../link/evaluate.ts'
import { type Download, type Fetch, Fetcher, withoutCredentials } from './fetcher.ts'
import { type CacheEntry, FileCache } from '../cache/file-cache.ts'
import { hash } from '../hash.ts'
import { HeadStart } from '../cache/head-start.ts'
import { answersAsBefore, type HostCall, recording } from '../cache/host-calls.ts'
import type { Fault } from '../load-error.ts'
import { builtInPatches } from './built-in-patches.ts'
import { importPackage, isStyleSheet } from './import-package.ts'
import { MappedNames } from './mapped-names.ts'
import { type Marker, ReleaseWatch } from './release-watch.ts'
import { encodePath, fileUrl, isUrl, splitQuery } from '../paths.ts'
import type { Content, LoaderSettings, Source } from './source.ts'
import type { UnitParts } from '../link/unit.ts'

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

/** The source of an app without a build: it fetches files, compiles them here, and caches the results by content. */
export class NetworkSource implements Source {
  /** Finds the packages of `loadway add`, once environment.js has named some. */
  findAdded: Source['findPackage'] | undefined
  readonly headStart: HeadStart
  readonly #base: string
  readonly #page = withoutCredentials(pageUrl())
  readonly #names = new MappedNames(this.#page)
  readonly #findInNode: LoaderOptions['findPackage']
  readonly #releases = new ReleaseWatch((filename, query) => this.#download(filename, query))
  /** The files that are to be stored once their release is confirmed. */
  readonly #unconfirmed = new Map<string, CacheEntry>()
  /** The absolute URL of the base path. */
  readonly #folder: string
  readonly #fetcher: Fetcher
  readonly #cache: FileCache
  /** The files that have been read, until environment.js has been applied. */
  #early: Map<string, Marker> | undefined = new Map()
  /** Cached files that a head start has made runnable. None of their code has run. */
  readonly #ready = new WeakMap<CompiledFile, Promise<UnitParts>>()
  #version: string | undefined
  #evalAllowed = false

  constructor(basePath = '', options: LoaderOptions = {}) {
    this.#findInNode = options.findPackage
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

  get release(): string | undefined {
    return this.#releases.current
  }

  async read(filename: string, query: string): Promise<Content> {
    const key = filename + query
    const version = this.#version
    const started = this.headStart.take(filename, query)
    const kept = this.#cache.get(key)
    const entry = version ? await kept : undefined
    if (entry?.bytes && entry.version === version)
      return { data: entry.bytes.slice(), landedAt: entry.landedAt }

    const address = this.#names.addressOf(this.url(filename))
    // Symfony's AssetMapper maps a style sheet to a script that links it.
    if (address?.startsWith('data:') && isStyleSheet(filename))
      return { data: '', verify: () => importPackage(address).then(() => {}) }

    // What a head start fetches travels with environment.js itself.
    if (!started || version) this.#releases.expect()
    const { bytes, movedTo, answeredAt } = await (started ?? this.#download(filename, query)).catch(
      async (fault: Fault) => {
        this.headStart.drop(filename, query)
        throw await this.#releases.explain(fault)
      },
    )
    const moved = movedTo ?? address
    const landedAt = moved && splitQuery(this.#pathOf(moved))[0]
    this.#early?.set(key, [filename, query, hash(bytes)])
    if (version) this.#keep(key, { version, bytes: bytes.slice(), landedAt }, answeredAt)
    else this.forget(key)
    return { data: bytes, landedAt, verify: () => this.#releases.admit(answeredAt) }
  }

  remap(name: string, from?: string): string | undefined {
    const url = this.#findInNode ? undefined : this.#names.remap(name, from && this.url(from))
    return url && !this.#names.findPackage(url) ? this.#pathOf(url) : url
  }

  findPackage(name: string): (() => Promise<object>) | undefined {
    if (this.#findInNode) return this.#findInNode(name)
    // A file of the app is one module, whether it is named from the root or from beside it.
    if (name.startsWith('/') && new URL(name, this.#page).href === this.url(name.slice(1))) return undefined
    const load = this.#names.findPackage(name) ?? this.findAdded?.(name)
    return load && (() => this.#importInRelease(load))
  }

  async compile(filename: string, text: string, compiler: Compiler, host: CompileHost): Promise<UnitParts> {
    this.#assertEvalAllowed()
    const from = hash(text)
    const kept = (await this.#cache.get(filename))?.compiled
    const isSound = !kept?.patches || kept.patches === builtInPatches()
    if (kept?.from === from && isSound && (await answersAsBefore(host, kept.calls)))
      return this.#ready.get(kept.file) ?? this.#evaluate(filename, kept.file)

    const calls: HostCall[] = []
    const file = await compiler(filename, text, recording(host, calls))
    const unit = await this.#evaluate(filename, file)
    void this.#cache.update(filename, { compiled: { from, calls, file, patches: builtInPatches() } })
    return unit
  }

  async recall(filename: string, text?: string): Promise<string[] | undefined> {
    const kept = (await this.#cache.get(filename))?.compiled
    if (kept?.patches && kept.patches !== builtInPatches()) return undefined
    if (!kept || (text !== undefined && kept.from !== hash(text))) return undefined
    const reads = kept.calls.filter(([method, , answer]) => method === 'read' && answer !== 'failed')
    const needs = kept.file.dependencies.filter(({ optional }) => !optional)
    return [...needs.map(({ request }) => request), ...reads.map(([, [path]]) => `${path}?raw`)]
  }

  /** Drops the stored copy of a file. Its compiled form stays, since that is only ever used for the same text. */
  forget(filename: string): void {
    this.#unconfirmed.delete(filename)
    void this.#cache.get(filename).then((entry) => {
      if (entry?.bytes) return this.#cache.update(filename, { bytes: undefined, version: undefined })
    })
  }

  configure({ cache, timeout }: LoaderSettings): void {
    if (timeout) this.#fetcher.timeout = timeout
    if (this.#early && cache === 'version') this.#version = hash([...this.#early.values()].sort().join())
    this.#early = undefined
  }

  /** Names the files that say which release the app is. It must come before `configure`. */
  setMarkers(filenames: string[]): void {
    if (this.#early)
      this.#releases.watch([...this.#early.values()].filter(([name]) => filenames.includes(name)))
  }

  /** Checks the release of every download, once the app has started. Rejects if the start itself mixed two. */
  watchAfter(started: Promise<unknown>): Promise<void> {
    return this.#releases.beginAfter(started)
  }

  /** Whether this browser has compiled none of the app's files yet. */
  isCold(): Promise<boolean> {
    return this.#cache.isEmpty()
  }

  close(): void {
    this.headStart.stop()
    this.#releases.watch([])
    this.#unconfirmed.clear()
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

  #keep(key: string, entry: CacheEntry, answeredAt: number): void {
    this.#unconfirmed.set(key, entry)
    const take = (): boolean => this.#unconfirmed.get(key) === entry && this.#unconfirmed.delete(key)
    this.#releases.confirm(answeredAt).then(() => (take() ? this.#cache.update(key, entry) : undefined), take)
  }

  async #importInRelease(load: () => Promise<object>): Promise<object> {
    this.#releases.expect()
    const namespace = await load()
    await this.#releases.admit(performance.now())
    return namespace
  }

  /** The loader path of a URL, with its query. */
  #pathOf(url: string): string {
    const [path, query] = splitQuery(url.replace(/#.*/, ''))
    const name = path.startsWith(this.#folder) ? path.slice(this.#folder.length) : ''
    // In a loader path, `%` means itself. A full URL names the same file.
    return (name && !name.includes('%') ? name : path) + query
  }

  #download(filename: string, query: string): Promise<Download> {
    const url = this.url(filename)
    const mapped = this.#names.addressOf(url)
    const integrity = this.#names.integrityOf(mapped ?? url + query)
    if (mapped)
      return this.#fetcher.download(filename, mapped + (mapped.includes('?') ? '' : query), integrity)
    // The page may have moved with pushState since the loader was made; the files have not.
    const address = pageUrl().split('#')[0] === this.#page.split('#')[0] ? this.#address(filename) : url
    return this.#fetcher.download(filename, address + query, integrity)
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
