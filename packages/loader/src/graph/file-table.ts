import { aliasFlaw, expandAlias } from '../aliases.ts'
import type { CompileSettings } from '../compile/compiled-file.ts'
import { FileRecord } from './file-record.ts'
import { FormMemory } from './form-memory.ts'
import { type Forms, formsOf, namesFolder } from './forms.ts'
import { Fault, LoadError } from '../load-error.ts'
import { defaultMetaEnv } from '../link/meta-env.ts'
import { isAdded } from '../packages/package-index.ts'
import { isRelative, isUrl, normalisePath, resolveFilename, splitQuery } from '../paths.ts'
import type { LoaderSettings, Source } from '../network/source.ts'
import { StyleSheets } from '../styles/style-sheets.ts'

/** The most files that one loader holds. It stops a runaway graph; real apps have a few thousand at most. */
export const MAX_FILES = 20_000

const BUILT_IN = /(?:^|\/)(?:Loadway|ElentraJS|EntradaJS)\/(.+?)(?:\.js)?$/
// The page has these running already, and a second copy would share nothing with the first.
const FRAMEWORK_FILE = /(?:^|\/)loadway\/(vue|loadway)\.js$/
// These queries only defeat caches, so they name the same file. Any other may select other content.
const CACHE_BUSTER = /^\?(?:(?:v|ver|version|t|_)=[^&]*|[\d.]*)$/
const AS_IT_IS = /^\?(?:raw|url)$/
const INLINE_MODULE = /^(?:blob|data):/i

/** How a name gets its value. A package's value is a namespace. */
export interface Provider {
  get(): unknown
  isPackage?: boolean
}

/** Gives each file and each name one record, however it is spelled. */
export class FileTable {
  scriptExtension = '.js'
  settings: CompileSettings = {}
  /** The one `import.meta.env` of all files. */
  readonly metaEnv = defaultMetaEnv()
  readonly found: FormMemory
  readonly styles = new StyleSheets(() => [...this.#records.values()])
  readonly defined = new Map<string, unknown>()
  readonly providers = new Map<string, Provider>()
  readonly #records = new Map<string, FileRecord>()
  readonly hasBase: boolean
  readonly #source: Source
  #added: string[] | undefined

  constructor(hasBase: boolean, source: Source) {
    this.hasBase = hasBase
    this.#source = source
    // Only a source that compiles has to try; the others know their files.
    this.found = new FormMemory(source.compile && source.url(''))
  }

  configure({
    scriptExtension = '.js',
    compat,
    pathAliases,
    importMetaEnv,
    npmPackages,
  }: LoaderSettings): void {
    const flaw = aliasFlaw(pathAliases)
    if (flaw) throw new LoadError(new Fault('INVALID_PATH', flaw), ['environment.js'])
    Object.assign(this.metaEnv, importMetaEnv)
    this.found.keepOnly(this.#source.release ?? scriptExtension)
    this.scriptExtension = scriptExtension
    this.#added = npmPackages
    this.settings = { compat, pathAliases }
  }

  /** Whether a request can only mean a file: it is relative, or starts with an alias. */
  isPath(request: string): boolean {
    return isRelative(request) || expandAlias(request, this.settings.pathAliases) !== undefined
  }

  /** The loader path of a request, with no extension added, and its query. */
  locate(request: string, from = ''): [path: string, query: string] {
    const [given, query] = splitQuery(
      expandAlias(request, this.settings.pathAliases) ?? resolveFilename(request, from),
    )
    const path = normalisePath(given)
    return [this.hasBase && !isUrl(path) ? path.replace(/^\//, '') : path, query]
  }

  /** The record of what a file, or the page, means by a request. */
  resolve(request: string, from?: FileRecord, base = from?.base): FileRecord {
    if (INLINE_MODULE.test(request)) return this.#inlineModule(request)
    const [path, query] = typeof request === 'string' ? this.locate(request, base) : ['', '']
    if (!path && !(base && isRelative(request))) {
      const fault = new Fault(
        'INVALID_PATH',
        `"${String(request)}" is no path. Give a file's path as a string.`,
      )
      throw new LoadError(fault, [from?.filename ?? String(request)])
    }
    const known = this.found.isEmpty ? undefined : this.#recall(request, base)
    const filename = known ?? this.#firstGuess(path, query)
    const isPlain = !query || CACHE_BUSTER.test(query)
    const named = (isPlain || isAdded(this.#added, request)) && this.findName(request, from, path, filename)
    const address =
      !named && (this.remap(request, from) ?? this.#source.remap?.(this.#source.url(filename), base))
    return (
      named || (address ? this.recordOf(...this.locate(address), from) : this.recordOf(filename, query, from))
    )
  }

  /** The loader path or URL that the import map puts in place of a name, for the loader itself to follow. */
  remap(request: string, from?: FileRecord): string | undefined {
    return this.isPath(request) ? undefined : this.#source.remap?.(request, from?.base)
  }

  /** The record of a file whose name is certain. */
  recordOf(filename: string, query: string, from?: FileRecord): FileRecord {
    const key = this.#source.url(filename) + (CACHE_BUSTER.test(query) ? '' : query)
    return this.#records.get(key) ?? this.#add(new FileRecord(key, filename, query), from)
  }

  /** The files that a request may mean, if there are several. `base` is the file that it stands in. */
  formsOf(request: string, base?: string): Forms | undefined {
    const [path, query] = this.locate(request, base)
    const isFolder = namesFolder(splitQuery(request)[0])
    const others = AS_IT_IS.test(query) ? [] : formsOf(path, { isFolder, isImport: Boolean(base) })
    if (others.length === 0) return undefined
    const first = this.#firstGuess(path, query)
    const groups = [[first], ...others.map((group) => group.filter((filename) => filename !== first))]
    return { question: isFolder ? `${path}/` : path, groups, query }
  }

  #recall(request: string, base: string | undefined): string | undefined {
    const forms = this.formsOf(request, base)
    const known = forms && this.found.get(forms.question)
    return forms?.groups.flat().find((filename) => filename === known)
  }

  #firstGuess(path: string, query: string): string {
    return /\.[^/]*$/.test(path) || AS_IT_IS.test(query) ? path : (path || 'index') + this.scriptExtension
  }

  /** The browser runs these itself: they have no folder, and a build cannot know them. */
  #inlineModule(url: string): FileRecord {
    const get = (): Promise<object> => import(/* @vite-ignore */ url)
    return (
      this.#records.get(` ${url}`) ?? this.#addName(url, url.slice(0, 80), { get, isPackage: true }, true)
    )
  }

  /** The record of a definition, a built-in or a package. */
  findName(request: string, from?: FileRecord, path = request, filename = path): FileRecord | undefined {
    const isPath = this.isPath(request)
    const bare = isPath ? path : request
    const stem = filename.endsWith(this.scriptExtension)
      ? filename.slice(0, -this.scriptExtension.length)
      : path
    const defined = [bare, filename, stem].find((name) => this.defined.has(name))
    const packaged = from?.unit?.packages?.[request]
    if (defined !== undefined || packaged) {
      const record = new FileRecord('', request)
      if (defined === undefined) record.settleNamespace(packaged!)
      else record.settle(this.defined.get(defined))
      return record
    }

    const framework = FRAMEWORK_FILE.exec(path)?.[1]
    const builtIn = BUILT_IN.test(path) ? `Loadway/${BUILT_IN.exec(path)![1]}` : (framework ?? request)
    const provider = this.providers.get(builtIn)
    const name = provider || framework ? builtIn : (this.remap(request, from) ?? request)
    const get = provider?.get ?? (isPath && !framework ? undefined : this.#source.findPackage(name))
    if (!get) return undefined
    return (
      this.#records.get(` ${name}`) ??
      this.#addName(name, request, provider ?? { get, isPackage: true }, !provider)
    )
  }

  /** The records that hold a file, under any query. */
  recordsOf(filename: string): FileRecord[] {
    return [...this.#records.values()].filter((record) => record.filename === filename)
  }

  /** Drops a record, and the source's copy of its file. */
  forget(record: FileRecord): void {
    this.#source.forget?.(record.filename)
    this.#remove(record)
  }

  #remove(record: FileRecord): void {
    if (this.#records.get(record.key) === record) this.#records.delete(record.key)
    this.styles.remove(record)
    for (const needed of record.needs.values()) needed.importers.delete(record)
  }

  /** Fails a record and all that need it, and forgets them, so that the next attempt starts clean. */
  fail(record: FileRecord, error: LoadError): void {
    if (record.failure) return
    record.failure = error
    const failed = new Set([record])
    for (const next of failed) {
      for (const importer of next.importers) {
        importer.failure ??= next
        failed.add(importer)
      }
      next.state = 'failed'
      for (const stale of [next, ...next.texts]) this.forget(stale)
    }
  }

  /** Drops every record with its styles. Loads that are under way fail, so that they add none later. */
  clear(): void {
    this.#failUnfinished(
      (record) => new LoadError(new Fault('NOT_LOADED', 'Its loader was destroyed.'), [record.filename]),
    )
    for (const record of this.#records.values()) this.#remove(record)
    this.styles.close()
  }

  #failUnfinished(errorOf: (record: FileRecord) => LoadError): void {
    for (const record of this.#records.values())
      if (record.state !== 'done') this.fail(record, errorOf(record))
  }

  #addName(name: string, request: string, { get, isPackage }: Provider, mutable: boolean): FileRecord {
    const record = new FileRecord(` ${name}`, request)
    const settle = (value: unknown): void =>
      isPackage ? record.settleNamespace(value as object) : record.settle(value)
    record.mutable = mutable
    record.provider = () => {
      const value = get()
      return value instanceof Promise ? value.then(settle) : settle(value)
    }
    return this.#add(record)
  }

  #add(record: FileRecord, from?: FileRecord): FileRecord {
    if (this.#records.size >= MAX_FILES) {
      const fault = new Fault(
        'TOO_MANY_FILES',
        `A loader holds at most ${MAX_FILES} files. Look for files that name ever more files.`,
      )
      const error = new LoadError(fault, from ? [from.filename, record.filename] : [record.filename])
      // Every unfinished file goes, or those of the runaway graph would keep it growing.
      this.#failUnfinished(() => error)
      throw error
    }
    this.#records.set(record.key, record)
    return record
  }
}
