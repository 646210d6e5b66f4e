import type { CompiledFile } from '../compile/compiled-file.ts'
import { hash } from '../hash.ts'
import type { HostCall } from './host-calls.ts'
import { RowStorage } from './row-storage.ts'

/** Changes with every release whose compile steps may give other output. */
declare const __RELEASE__: string

/** What is kept of a file between visits. */
export interface CacheEntry {
  /** A compile step's result, the hash of the text that it came from, and what else went into it, such as the page's patches of built-ins. */
  compiled?: { from: string; calls: HostCall[]; file: CompiledFile; patches?: string }
  /** With `cache: 'version'`: the file itself, and the version of the app that it belongs to. */
  bytes?: Uint8Array
  version?: string
  landedAt?: string
  /** In the one entry that is no file's: the files that the latest starts of the app requested. */
  starts?: [name: string, files: [filename: string, query: string][]][]
}

interface Row {
  key: string
  json: string
  bytes: Uint8Array | undefined
  seal: string
}

function sealOf({ key, json, bytes }: Omit<Row, 'seal'>): string {
  return __RELEASE__ + hash(key + json) + (bytes ? hash(bytes) : '')
}

/** One app's cache entries. A row that is corrupt or from another release counts as absent. */
export class FileCache {
  readonly #prefix: string
  readonly #storage = new RowStorage<Row>()
  /** A row stays a row until it is asked for, since a page needs few of an app's files. */
  #entries: Promise<Map<string, CacheEntry | Row>> | undefined

  /** `scope` keeps the apps of one origin apart. */
  constructor(scope: string) {
    this.#prefix = `${scope} `
  }

  async get(filename: string): Promise<CacheEntry | undefined> {
    return this.#open(await this.#read(), filename)
  }

  async isEmpty(): Promise<boolean> {
    return (await this.#read()).size === 0
  }

  /** Changes some fields of an entry. */
  async update(filename: string, change: CacheEntry): Promise<void> {
    const entries = await this.#read()
    const entry = { ...this.#open(entries, filename), ...change }
    entries.set(filename, entry)
    const key = this.#prefix + filename
    this.#storage.write(key, () => {
      const { bytes, ...rest } = entry
      const row = { key, json: JSON.stringify(rest), bytes }
      return { ...row, seal: sealOf(row) }
    })
  }

  /** Stores the changes now. */
  flush(): void {
    this.#storage.flush()
  }

  close(): void {
    this.#storage.close()
  }

  #open(entries: Map<string, CacheEntry | Row>, filename: string): CacheEntry | undefined {
    const row = entries.get(filename)
    if (!row || !('seal' in row)) return row
    const isWhole = row.seal === sealOf(row)
    entries.set(filename, isWhole ? { ...JSON.parse(row.json), bytes: row.bytes } : {})
    return entries.get(filename) as CacheEntry
  }

  #read(): Promise<Map<string, CacheEntry | Row>> {
    return (this.#entries ??= this.#storage.read(this.#prefix).then((rows) => {
      const entries = new Map<string, Row>()
      for (const row of rows) {
        if (String(row.seal).startsWith(__RELEASE__)) entries.set(row.key.slice(this.#prefix.length), row)
        else this.#storage.write(row.key)
      }
      return entries
    }))
  }
}
