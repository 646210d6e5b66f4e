import { QuietTimer } from '../quiet-timer.ts'

const DATABASE = 'loadway'
const STORE = 'files'
// A blocked database never answers, and the app must not wait for it.
const PATIENCE = 1000
// Longer than the gaps between the files of one page, so that storing never competes with loading them.
const PAUSE = 200

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })
}

/** Rows in IndexedDB under one key prefix: read at once, written in batches. No failure of it ever shows. */
export class RowStorage<Row extends { key: string }> {
  readonly #writes = new Map<string, (() => Row) | undefined>()
  readonly #pause = new QuietTimer(() => this.flush())
  #database: Promise<IDBDatabase | undefined> | undefined

  /** The rows whose keys start with a prefix; none when storage is blocked, broken or slow. */
  read(prefix: string): Promise<Row[]> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE, [])
      void this.#open()
        .then((database) => {
          const store = database!.transaction(STORE).objectStore(STORE)
          return resultOf(store.getAll(IDBKeyRange.bound(prefix, `${prefix}\uffff`)) as IDBRequest<Row[]>)
        })
        .then(resolve, () => resolve([]))
        .then(() => clearTimeout(timer))
    })
  }

  /** Stores a row once the writes have paused, or without one deletes the key. The row is made only then. */
  write(key: string, makeRow?: () => Row): void {
    this.#writes.set(key, makeRow)
    this.#pause.touch(PAUSE)
    globalThis.addEventListener?.('pagehide', this.flush)
  }

  /** Stores now what is waiting. */
  readonly flush = (): void => {
    this.#pause.stop()
    globalThis.removeEventListener?.('pagehide', this.flush)
    this.#commit().catch(() => {})
  }

  close(): void {
    this.flush()
    void this.#database?.then((database) => database?.close())
    this.#database = undefined
  }

  #open(): Promise<IDBDatabase | undefined> {
    return (this.#database ??= (async () => {
      const request = indexedDB.open(DATABASE)
      request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: 'key' })
      const database = await resultOf(request)
      database.onversionchange = () => database.close()
      return database
    })().catch(() => undefined))
  }

  async #commit(): Promise<void> {
    const writes = [...this.#writes]
    this.#writes.clear()
    if (writes.length === 0) return
    const transaction = (await this.#open())!.transaction(STORE, 'readwrite', { durability: 'relaxed' })
    const store = transaction.objectStore(STORE)
    for (const [key, makeRow] of writes) {
      if (makeRow) store.put(makeRow())
      else store.delete(key)
    }
    transaction.commit()
  }
}
